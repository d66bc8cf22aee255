import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmStrikethroughFromMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Extension } from "micromark-util-types";
import { inlineShortcode } from "../quarto/shortcode-syntax.ts";
import { gridTable } from "../tables/grid.ts";
import { pipeTable } from "../tables/pipe.ts";
import { headedTable, ruledTable } from "../tables/simple.ts";
import { blockConstructs } from "./block.ts";
import { brackets, definitionWithAttributes } from "./brackets.ts";
import { titleBlock, yamlBlock } from "./front-matter.ts";
import { guards } from "./guards.ts";
import { htmlComment, htmlTag, tagLines, verbatimLines } from "./html.ts";
import { inlineConstructs } from "./inline.ts";
import { linearTime } from "./linear-time.ts";
import { birdTracks, divFence, lineBlock, pause, shortcode } from "./lines.ts";
import { longAttributesBlock } from "./long-attributes.ts";
import { markerLists, markersFromMarkdown } from "./marker-lists.ts";
import { codeAttributes, headingAttributes, mention, scripts } from "./marks.ts";
import { bracketMaths, displayLines, dollarMaths, environmentMaths } from "./maths.ts";
import { bareUrl, dashesAndDots, escapedSpace, lastBackslash, quotes, texQuotes } from "./punctuation.ts";
import type { Reading } from "./reading.ts";
import { lenientStrong } from "./strong.ts";
import { texBlock, texCommand, windowsPath } from "./tex.ts";
import { nodesFromMatches } from "./tokens.ts";

/** Of rules with the same opening, the earlier is tried first. */
const INLINE_RULES = [
  brackets,
  scripts,
  dollarMaths,
  bracketMaths,
  environmentMaths,
  windowsPath,
  texCommand,
  htmlComment,
  htmlTag,
  codeAttributes,
  headingAttributes,
  inlineShortcode,
  mention,
  bareUrl,
  dashesAndDots,
  escapedSpace,
  lastBackslash,
  texQuotes,
  quotes,
];
const BLOCK_RULES = [
  yamlBlock,
  titleBlock,
  longAttributesBlock,
  divFence,
  pause,
  shortcode,
  definitionWithAttributes,
  displayLines,
  texBlock,
  verbatimLines,
  tagLines,
  ruledTable,
  gridTable,
  pipeTable,
  lineBlock,
  headedTable,
];
/** The rules that `-f markdown-EXTENSION` takes away. */
const SWITCHED = new Map<unknown, string>([
  [dashesAndDots, "smart"],
  [quotes, "smart"],
  [texQuotes, "smart"],
  [dollarMaths, "tex_math_dollars"],
  [bracketMaths, "tex_math_single_backslash"],
  [texCommand, "raw_tex"],
  [texBlock, "raw_tex"],
  [htmlTag, "raw_html"],
  [tagLines, "raw_html"],
  [mention, "citations"],
  [yamlBlock, "yaml_metadata_block"],
  [titleBlock, "pandoc_title_block"],
  [divFence, "fenced_divs"],
  [ruledTable, "multiline_tables"],
  [gridTable, "grid_tables"],
  [pipeTable, "pipe_tables"],
  [lineBlock, "line_blocks"],
  [headedTable, "simple_tables"],
]);
/** The parts of CommonMark that our rules stand in for. */
const REPLACED = ["labelStartLink", "labelStartImage", "labelEnd", "htmlFlow", "htmlText"];
const COMMONMARK_BLOCKS = [
  "blockQuote",
  "list",
  "codeFenced",
  "codeIndented",
  "definition",
  "headingAtx",
  "setextUnderline",
  "thematicBreak",
];

export type Level = "blocks" | "inlines";

/** micromark tries later extensions first. */
export function syntaxExtensions(reading: Reading, level: Level): Extension[] {
  const { extensions } = reading.fileText;
  const isOn = (rule: unknown): boolean => extensions.get(SWITCHED.get(rule) ?? "") !== false;
  const hasBirdTracks = extensions.get("literate_haskell") === true;
  const inlines = [
    gfmStrikethrough({ singleTilde: false }),
    lenientStrong(reading),
    { text: inlineConstructs(INLINE_RULES.filter(isOn), reading), disable: { null: REPLACED } },
    gfmTaskListItem(),
  ];
  if (level === "inlines") return [...inlines, { disable: { null: COMMONMARK_BLOCKS } }, guards(reading)];
  return [
    ...inlines,
    linearTime(),
    { document: gfmFootnote().document },
    { document: markerLists(reading), ...blockConstructs(BLOCK_RULES.filter(isOn), reading) },
    ...(hasBirdTracks ? [{ disable: { null: ["blockQuote"] } }, blockConstructs([birdTracks], reading)] : []),
    guards(reading),
  ];
}

export const treeExtensions = (): TreeExtension[] => [
  gfmFootnoteFromMarkdown(),
  gfmStrikethroughFromMarkdown(),
  gfmTaskListItemFromMarkdown(),
  markersFromMarkdown,
  nodesFromMatches,
];
