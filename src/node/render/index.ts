import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { fingerprint } from "../../backends/shared/output.ts";
import { warner } from "../../backends/shared/warner.ts";
import { Diagram } from "../../diagram/diagram.ts";
import type { Scene } from "../../scene/scene.ts";
import { checkWritable, type FileContent, gathered, writeAtomically } from "../write-atomically.ts";
import { ENCODERS, type EncoderOptions, type Format, formatNamed, formatOfFile, type TextFormat } from "./formats.ts";
import { checkOptions, RenderError, type RenderOptions } from "./options.ts";
import { type Picture, scenesOf } from "./scenes.ts";

/**
 * Writes a picture in the format that the extension names, whole or not at all, and gives the paths written.
 * An array or animation goes into one file where the format has pages or frames, and otherwise into numbered
 * files: `x.png` becomes `x-001.png`, `x-002.png` and so on.
 */
export async function renderFile(file: string | URL, picture: Picture, options: RenderOptions = {}): Promise<string[]> {
  if (typeof file !== "string" && !(file instanceof URL)) {
    throw new TypeError("renderFile takes the path first, and then the picture");
  }
  const path = typeof file === "string" ? file : fileURLToPath(file);
  const format = formatOfFile(path);
  checkWritable(path);
  const { scenes, settings } = prepare(picture, format, options);
  const { hasPages, encode } = ENCODERS[format];
  const { dir, name, ext } = parse(path);
  // No file is replaced until all is drawn, so that a failure leaves no mixture of old and new.
  const files = new Map<string, FileContent>();
  let pdfs = 0;
  const savePdf = (bytes: Uint8Array): string => {
    const pdf = `${texSafe(name)}-picture${++pdfs === 1 ? "" : `-${pdfs}`}.pdf`;
    files.set(join(dir, pdf), bytes);
    return pdf;
  };
  if (hasPages || picture instanceof Diagram) files.set(path, await encode(scenes, { ...settings, savePdf }));
  else {
    const digits = Math.max(3, String(scenes.length).length);
    for (const [i, scene] of scenes.entries()) {
      const numbered = join(dir, `${name}-${String(i + 1).padStart(digits, "0")}${ext}`);
      files.set(numbered, gathered(await encode([scene], { ...settings, savePdf })));
    }
  }
  for (const each of files.keys()) checkWritable(each);
  for (const [each, content] of files) writeAtomically(each, content);
  return [...files.keys()];
}

/** The bytes that `renderFile` would write. */
export async function renderBytes(format: Format, picture: Picture, options: RenderOptions = {}): Promise<Uint8Array> {
  const content = await renderInMemory(format, picture, options);
  return typeof content === "string" ? Buffer.from(content) : content;
}

/** The text that `renderFile` would write. */
export async function renderString(format: TextFormat, picture: Picture, options: RenderOptions = {}): Promise<string> {
  const content = await renderInMemory(format, picture, options);
  if (typeof content !== "string") throw new RenderError(`${format} is not text; use renderBytes`);
  return content;
}

async function renderInMemory(name: string, picture: Picture, options: RenderOptions): Promise<string | Uint8Array> {
  const format = formatNamed(name);
  const { scenes, settings } = prepare(picture, format, options);
  if (scenes.length > 1 && !ENCODERS[format].hasPages) {
    throw new RenderError(`${format} holds one picture, not ${scenes.length}; renderFile writes numbered files`);
  }
  return gathered(await ENCODERS[format].encode(scenes, settings));
}

function prepare(
  picture: Picture,
  format: Format,
  options: RenderOptions,
): { scenes: Scene[]; settings: EncoderOptions } {
  checkOptions(options);
  const warn = warner();
  const { scenes, delay } = scenesOf(picture, format, options, warn);
  return { scenes, settings: { ...options, delay, warn } };
}

/** A name that TeX reads as it is. One that had to change gets a fingerprint, so that it stays distinct. */
function texSafe(name: string): string {
  const safe = name.replace(/[^\w-]/g, "-");
  return safe === name ? name : `${safe}-${fingerprint(name)}`;
}
