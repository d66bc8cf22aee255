import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import type { Image } from "mdast";
import { addDependency, fail } from "../../document/messages.ts";
import { type Place, startOfFile } from "../../document/place.ts";
import { findImage, isLocal } from "../../document/resources.ts";
import { attributesOf } from "../../document/tree.ts";
import { addAsset } from "../writer.ts";
import type { Readable } from "./convert-image.ts";
import { assetPath, escapePath, plainName, relativePath } from "./files.ts";
import type { Job } from "./job.ts";

/** The `\includegraphics` for each image that TeX can show, by its node, or by its name in a variable. */
export type Images = Map<Image | string, (options?: string) => string>;

const PICTURE_KEYS = ["logo", "titlegraphic", "background-image"] as const;

export async function prepareImages(job: Job): Promise<Images> {
  const images: Images = new Map();
  const prepared = new Map<string, Included | undefined>();
  for (const { key, source, at } of wantedImages(job)) {
    if (!isLocal(source) && !source.startsWith("data:")) {
      job.warn(`TeX cannot fetch the image "${source}", so it is not shown; save it beside the document`, at);
      continue;
    }
    if (!prepared.has(source)) prepared.set(source, await prepare(job, source, at));
    const image = prepared.get(source);
    if (!image) continue;
    const include = (options: string): string => `\\includegraphics${options}{${escapePath(image.path)}}`;
    images.set(key, (options = image.size) =>
      image.path.endsWith(".pdf") ? `{\\litblack${include(options)}}` : include(options),
    );
  }
  return images;
}

function* wantedImages(job: Job): Generator<{ key: Image | string; source: string; at: Place }> {
  const named = (name: string, at: Place): { key: string; source: string; at: Place } => {
    const source = isLocal(name) ? findImage(name, at, job.metadata, job.file) : name;
    return { key: name, source: source ?? fail(job.file, `cannot find the image "${name}"`, at), at };
  };
  // A template includes these itself.
  for (const key of job.isDeck && !job.metadata.template ? PICTURE_KEYS : []) {
    const at = job.metadata.places[key] ?? startOfFile(job.file);
    for (const name of job.settings[key]) if (!name.startsWith("\\")) yield named(name, at);
  }
  for (const node of job.nodes) {
    if (node.type === "image") yield { key: node, source: node.path ?? node.url, at: job.placeOf(node) };
    const background = job.isDeck && node.type === "heading" && attributesOf(node).values["background-image"];
    if (background) yield named(background, job.placeOf(node));
  }
}

interface Included {
  path: string;
  size: string;
}

/** Uses the file where it is if TeX can read both it and its name, and otherwise a copy in the figure folder. */
async function prepare(job: Job, source: string, at: Place): Promise<Included | undefined> {
  const isData = source.startsWith("data:");
  const name = isData ? "embedded" : basename(source);
  if (!isData) addDependency(job.file, source);
  const { makeReadable } = await import("./convert-image.ts");
  let original: Uint8Array;
  let readable: Readable;
  try {
    // Node's fetch decodes a data URL by itself.
    original = isData ? new Uint8Array(await (await fetch(source)).arrayBuffer()) : await readFile(source);
    readable = await makeReadable(original);
  } catch {
    job.warn(`TeX cannot show the image "${name}"; save it as PDF, PNG, JPEG or SVG`, at);
    return undefined;
  }
  const { bytes, extension, width } = readable;
  const size = width === undefined ? "" : `[width=${width}bp]`;
  const path = isData ? "" : relativePath(job.options, source);
  const hasPlainName = /^[\w./:-]+$/.test(path) && extname(path).replace("jpeg", "jpg") === `.${extension}`;
  if (bytes === original && hasPlainName) return { path, size };
  const digest = createHash("sha256").update(original).digest("hex").slice(0, 8);
  const copy = `${plainName(basename(name, extname(name))) || "image"}-${digest}.${extension}`;
  addAsset(job.file, copy, bytes);
  const copyPath = assetPath(job.options, copy);
  job.file.info(`the image "${name}" goes to ${copyPath}, where TeX can read it`, { place: at }).file = at.file;
  return { path: copyPath, size };
}
