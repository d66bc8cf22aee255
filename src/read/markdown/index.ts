import type { Preset } from "unified";
import { checkAttributes } from "../../document/settings/check-attributes.ts";
import { readChunks } from "./chunks.ts";
import { resolveCitations } from "./citations/index.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { parseDialect } from "./parse.ts";
import { readCalloutTitles } from "./passes/callout-titles.ts";
import { numberExamples } from "./passes/examples.ts";
import { applyExtensions } from "./passes/extensions.ts";
import { shiftHeadings } from "./passes/heading-levels.ts";
import { identifyHeadings } from "./passes/headings.ts";
import { collectHeld, holdCaptions } from "./passes/held.ts";
import { leaveOutHidden } from "./passes/hidden.ts";
import { locateImages } from "./passes/images.ts";
import { spliceIncludes } from "./passes/includes.ts";
import { shapeLabelled } from "./passes/labelled.ts";
import { resolveLinks } from "./passes/links.ts";
import { resolveNotes } from "./passes/notes.ts";
import { restoreText } from "./passes/plain-text.ts";
import { splicePrinted } from "./passes/printed.ts";
import { readReferences } from "./passes/references.ts";
import { expandShortcodes, readAnnotations, readCells, warnOfWebOnly } from "./quarto/index.ts";
import { partTexFromFigures } from "./tex/before-figures.ts";
import { readTexCommands } from "./tex/commands.ts";
import { applyMacros } from "./tex/macros.ts";
import { readSetUp } from "./tex/set-up.ts";

export { readChunks };

/** Reads pandoc's Markdown into standard mdast and the nodes of `syntax.ts`. */
export const readMarkdown: Preset = {
  plugins: [
    parseDialect,
    spliceIncludes,
    readFrontMatter,
    readCells,
    expandShortcodes,
    readChunks,
    readAnnotations,
    splicePrinted,
    holdCaptions,
    shiftHeadings,
    identifyHeadings,
    readCalloutTitles,
    numberExamples,
    resolveNotes,
    partTexFromFigures,
    resolveLinks,
    checkAttributes,
    leaveOutHidden,
    warnOfWebOnly,
    shapeLabelled,
    readSetUp,
    applyMacros,
    readReferences,
    resolveCitations,
    readTexCommands,
    locateImages,
    restoreText,
    applyExtensions,
    collectHeld,
  ],
};

/** Reads only the chunks, the metadata's values and the macros for labels. Its prose is not fit for a writer. */
export const readMarkdownCode: Preset = {
  plugins: [
    parseDialect,
    spliceIncludes,
    [readFrontMatter, { isCodeOnly: true }],
    [readCells, { isCodeOnly: true }],
    readChunks,
    readSetUp,
    collectHeld,
  ],
};
