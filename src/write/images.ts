import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import type { Image } from "mdast";
import { addDependency, fail } from "../document/messages.ts";
import type { Place } from "../document/place.ts";
import { findImage, isLocal } from "../document/resources.ts";
import { attributesOf } from "../document/tree.ts";
import type { Readable } from "./convert-image.ts";
import { assetPath, plainName, relativePath } from "./paths.ts";
import { addAsset } from "./writer.ts";
import type { Writing } from "./writing.ts";

export interface ImageEngine {
  name: string;
  readsSvg: boolean;
  /** Whether it can read a file of this kind by this path from the output's folder. */
  canReach(path: string, extension: string): boolean;
}

export interface ImageFile extends Readable {
  /** From the output's folder. */
  path: string;
}

const PICTURE_KEYS = ["logo", "titlegraphic", "background-image"] as const;

/** The file for each image that the engine can show, by its node, or by its name in a variable. */
export async function prepareImageFiles(job: Writing, engine: ImageEngine): Promise<Map<Image | string, ImageFile>> {
  const images = new Map<Image | string, ImageFile>();
  const prepared = new Map<string, ImageFile | undefined>();
  for (const { key, source, at } of wantedImages(job)) {
    if (!isLocal(source) && !source.startsWith("data:")) {
      job.warn(
        `${engine.name} cannot fetch the image "${source}", so it is not shown; save it beside the document`,
        at,
      );
      continue;
    }
    if (!prepared.has(source)) prepared.set(source, await prepare(job, engine, source, at));
    const image = prepared.get(source);
    if (image) images.set(key, image);
  }
  return images;
}

interface WantedImage {
  key: Image | string;
  source: string;
  at: Place;
}

function* wantedImages(job: Writing): Generator<WantedImage> {
  const isTexSource = job.metadata.format === "beamer" && !job.file.data.request?.pdf;
  function* named(name: string, at: Place, mustExist = isTexSource): Generator<WantedImage> {
    const source = isLocal(name) ? findImage(name, at, job.metadata, job.file) : name;
    if (source) yield { key: name, source, at };
    else if (mustExist) fail(job.file, `cannot find the image "${name}"`, at);
    else job.warn(`cannot find the image "${name}", so it is left out`, at);
  }
  // A template includes these itself.
  for (const key of job.isDeck && !job.metadata.template ? PICTURE_KEYS : []) {
    const at = job.placeOfKey(key);
    for (const name of job.settings[key]) if (!name.startsWith("\\")) yield* named(name, at);
  }
  for (const node of [job.metadata.titleSlide ?? [], job.nodes].flat()) {
    if (node.type === "image") yield { key: node, source: node.path ?? node.url, at: job.placeOf(node) };
    const background =
      job.isDeck && (node.type === "heading" || node.type === "frame") && attributesOf(node).values["background-image"];
    // A frame may have its picture from raw HTML, which was not written for TeX.
    if (background) yield* named(background, job.placeOf(node), isTexSource && node.type === "heading");
  }
}

/** Uses the file where it is if the engine can read both it and its name, and otherwise a copy in the figure folder. */
async function prepare(job: Writing, engine: ImageEngine, source: string, at: Place): Promise<ImageFile | undefined> {
  const isData = source.startsWith("data:");
  const name = isData ? "embedded" : basename(source);
  if (!isData) addDependency(job.file, source);
  const { makeReadable } = await import("./convert-image.ts");
  const { UnreadableSvg } = await import("./convert-svg.ts");
  let original: Uint8Array;
  let readable: Readable;
  try {
    // Node's fetch decodes a data URL by itself.
    original = isData ? new Uint8Array(await (await fetch(source)).arrayBuffer()) : await readFile(source);
    readable = await makeReadable(original, { isReadByEngine: engine.readsSvg, read: job.options.readSvg });
  } catch (error) {
    const advice = error instanceof UnreadableSvg ? `: ${error.message}` : "; save it as PDF, PNG, JPEG or SVG";
    job.warn(`${engine.name} cannot show the image "${name}"${advice}`, at);
    return undefined;
  }
  const { bytes, extension, warnings = [] } = readable;
  for (const warning of warnings) job.warn(`in ${name}, ${warning}`, at);
  const path = isData ? "" : relativePath(job.options, source);
  if (bytes === original && !isData && engine.canReach(path, extension)) return { ...readable, path };
  const digest = createHash("sha256").update(original).digest("hex").slice(0, 8);
  const copy = `${plainName(basename(name, extname(name))) || "image"}-${digest}.${extension}`;
  addAsset(job.file, copy, bytes);
  const copyPath = assetPath(job.options, copy);
  job.file.info(`the image "${name}" goes to ${copyPath}, where ${engine.name} can read it`, { place: at }).file =
    at.file;
  return { ...readable, path: copyPath };
}
