import type { Preset } from "unified";
import { readChunks } from "./chunks.ts";
import { resolveCitations } from "./citations/index.ts";
import { parseDialect } from "./parse.ts";
import { numberExamples } from "./passes/examples.ts";
import { readFrontMatter } from "./passes/front-matter.ts";
import { identifyHeadings } from "./passes/headings.ts";
import { collectHeld, holdCaptions } from "./passes/held.ts";
import { locateImages } from "./passes/images.ts";
import { spliceIncludes } from "./passes/includes.ts";
import { resolveLinks } from "./passes/links.ts";
import { resolveNotes } from "./passes/notes.ts";
import { restoreText } from "./passes/plain-text.ts";
import { readTexCommands } from "./tex/commands.ts";
import { applyMacros } from "./tex/macros.ts";

export { readChunks };

/** Reads pandoc's Markdown into standard mdast and the nodes of `syntax.ts`. */
export const readMarkdown: Preset = {
  plugins: [
    parseDialect,
    spliceIncludes,
    readFrontMatter,
    readChunks,
    holdCaptions,
    identifyHeadings,
    numberExamples,
    resolveNotes,
    resolveLinks,
    applyMacros,
    resolveCitations,
    readTexCommands,
    locateImages,
    restoreText,
    collectHeld,
  ],
};

/** Reads only as far as the chunks and the metadata's values. Its prose is not fit for a writer. */
export const readMarkdownCode: Preset = {
  plugins: [parseDialect, spliceIncludes, readFrontMatter, readChunks, collectHeld],
};
