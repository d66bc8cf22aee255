import { relative, sep } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { NamedFont } from "../document/fonts.ts";
import type { Place } from "../document/place.ts";
import type { Drawing } from "../scene/drawing.ts";
import type { Scene, Typeface } from "../scene/scene.ts";

declare module "vfile" {
  interface DataMap {
    /** Files that the output refers to, by their name inside the figure folder. The caller writes them. */
    assets: globalThis.Map<string, string | Uint8Array>;
    /** For each line of a TeX or Typst output, where in the source it comes from. */
    lineOrigins: (Place | undefined)[];
    /** @internal For a TeX output: the engine that the document asks for, and where its own files are. */
    texNeeds: { engine: string | undefined; folders: string[]; foresees: boolean };
    /** @internal For a Typst output. `families` has all that it names, in lower case, with a place if the author did. */
    typstNeeds: {
      fontFolders: string[];
      hasSystemFonts: boolean;
      families: globalThis.Map<string, NamedFont | undefined>;
    };
  }
}

export interface WriterOptions {
  /** Only the body, for pasting into another document. */
  fragment: boolean;
  /** The absolute folder that paths in the output are relative to. */
  outputFolder: string;
  /** The absolute folder that `file.data.assets` will be written to. */
  figureFolder: string;
  /** The document's name without its extension, to keep its assets apart from those of others in that folder. */
  name: string;
  /** Draws a character from the bundled fonts at one unit to the em, or gives nothing if they lack it. */
  drawCharacter(character: string, typeface?: Typeface): DrawnCharacter | undefined;
  /** Throws if the file is no SVG, or goes past a limit. */
  readSvg(bytes: Uint8Array): Promise<Drawing>;
}

export interface DrawnCharacter {
  scene: Scene;
  /** How far the canvas reaches below the baseline. */
  depth: number;
}

/** Turns a resolved tree into one format. It is asynchronous so that grammars and backends load on demand. */
export type Writer = (tree: Root, file: VFile, options: WriterOptions) => Promise<string>;

export function addAsset(file: VFile, name: string, content: string | Uint8Array): void {
  file.data.assets ??= new Map();
  file.data.assets.set(name, content);
}

/** The URL by which an output in `folder` refers to a file. */
export function relativeUrl(folder: string, path: string): string {
  return relative(folder, path).split(sep).map(encodeURIComponent).join("/");
}
