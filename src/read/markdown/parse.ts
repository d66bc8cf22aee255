import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import remarkParse from "remark-parse";
import { type Processor, unified } from "unified";
import type { Point } from "unist";
import { VFile } from "vfile";
import { fail, rememberSource, warn } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import { eachNode } from "../../document/tree.ts";
import { allowanceOf, resetAllowance } from "../allowance.ts";
import { cleanText } from "../decode.ts";
import { checkDepth } from "../tree.ts";
import { shapeBlocks } from "./blocks/index.ts";
import type { LastParse } from "./last-parse.ts";
import { withStrictMargins } from "./margins/index.ts";
import { withTomlAsYaml } from "./metadata/toml.ts";
import { MARKDOWN_SIGN, movePositions, parseInSections } from "./sections.ts";
import { type Level, syntaxExtensions, treeExtensions } from "./syntax/index.ts";
import {
  FileText,
  isBlank,
  type Line,
  moved,
  type Reading,
  type Reporter,
  shifted,
  spanning,
  trimLine,
} from "./syntax/reading.ts";

/** A file being read: the document, or one that it includes. Messages go to `file`, which is the document's. */
export interface Origin {
  name: string;
  file: VFile;
}

/** Text in which no rule can match, as in most cells of a table. */
const PLAIN = /^(?:[\p{L}\p{N} ,;%()/+=?]|[.-](?![.-]))*$/u;
/** Cells are parsed together, as each parse has a cost of its own, but not so many that they fill the memory. */
const BATCH_SIZE = 200;
/** How often a whole file may be searched for the ends of blocks, and how much searching any file gets. */
const MOST_SEARCHES = 30;
const FREE_SEARCHING = 1e6;

/** The plugin that makes pandoc's Markdown the processor's syntax. */
export function parseDialect(this: Processor): undefined {
  this.parser = (document, file) => {
    const text = cleanText(document);
    rememberSource(file, nameOf(file), text);
    resetAllowance(file);
    return parseFile(text, { name: nameOf(file), file }, file.data.lastParse);
  };
}

export function parseFile(text: string, origin: Origin, lastParse?: LastParse): Root {
  const written = text.endsWith("\n") ? text : `${text}\n`;
  allowanceOf(origin.file).read(written, origin.name, MARKDOWN_SIGN);
  const extensions = origin.file.data.request?.extensions;
  const source = withStrictMargins(withTomlAsYaml(written, origin.name, origin.file), {
    hasBirdTracks: extensions?.get("literate_haskell") === true,
  });
  const whole = new FileText(source, extensions);
  const parseBlocks = (blocks: string, reporter: Reporter): Root =>
    parseInSections(blocks, reporter, (rest, length, inSection) =>
      parse({ ...readingOf(rest, whole, inSection), length }, "blocks"),
    );
  const parseWhole = (): Root => parseBlocks(source, reporterOf(origin, source));
  // Its messages would be at the wrong lines.
  const parsePart = (part: string): Root => parseBlocks(part, reporterOf({ ...origin, file: new VFile() }, source));
  return finish(lastParse?.parse(origin.name, source, parseWhole, parsePart) ?? parseWhole(), origin);
}

/** Parses prose that stands inside other syntax, such as a value in the front matter. */
export function parseEmbedded(lines: Line[], level: Level, origin: Origin): RootContent[] {
  const fileText = origin.file.data.sources?.get(origin.name) ?? "";
  const reading = readingOf(
    "",
    new FileText(fileText, origin.file.data.request?.extensions),
    reporterOf(origin, fileText),
  );
  if (level === "blocks") return finish({ type: "root", children: reading.blocks(lines) }, origin).children;
  // In a heading, as no paragraph would stay whole around block-level tags.
  const heading: RootContent = { type: "heading", depth: 1, children: reading.inlines(lines) };
  finish({ type: "root", children: [heading] }, origin);
  return heading.children;
}

function finish(tree: Root, { name, file }: Origin): Root {
  if (name !== nameOf(file)) {
    eachNode(tree, (node) => {
      node.data = { ...node.data, file: name };
    });
  }
  checkDepth(tree, file);
  shapeBlocks(tree, file);
  return tree;
}

/** The extensions look ahead in the text, so each text has its own. */
function parse(reading: Reading, level: Level): Root {
  return unified()
    .data({ micromarkExtensions: syntaxExtensions(reading, level), fromMarkdownExtensions: treeExtensions() })
    .use(remarkParse)
    .parse(reading.source.slice(0, reading.length));
}

function reporterOf({ name, file }: Origin, fileText: string): Reporter {
  let allowance = MOST_SEARCHES * fileText.length + FREE_SEARCHING;
  const reporter: Reporter = {
    warn: (reason, { line, column }) => void warn(file, reason, { file: name, line, column }),
    fail: (reason, { line, column }) => fail(file, reason, { file: name, line, column }),
    searched(count, at) {
      allowance -= count;
      if (allowance < 0) reporter.fail("too many blocks are opened and never closed", at);
    },
  };
  return reporter;
}

function readingOf(source: string, fileText: FileText, reporter: Reporter): Reading {
  function fragment(lines: Line[], level: Level): RootContent[] {
    const inSource = ({ line, column }: Point): Point =>
      shifted((lines[line - 1] ?? lines.at(-1))?.point ?? { line, column: 1 }, column - 1);
    const text = lines.map((line) => line.text).join("\n");
    const tree = parse(readingOf(text, fileText, moved(reporter, inSource)), level);
    movePositions(tree, inSource);
    return tree.children;
  }

  function inlinesOfEach(groups: Line[][]): PhrasingContent[][] {
    const batches = Array.from({ length: Math.ceil(groups.length / BATCH_SIZE) }, (_, index) => index * BATCH_SIZE);
    return batches.flatMap((start) => inlinesOfBatch(groups.slice(start, start + BATCH_SIZE)));
  }

  function inlinesOfBatch(groups: Line[][]): PhrasingContent[][] {
    const batch: Line[] = [];
    const plain = groups.map((group): PhrasingContent[] | undefined => {
      const lines = group.filter((line) => !isBlank(line));
      const last = lines.pop();
      if (!last) return [];
      const trimmed = trimLine(last);
      if (lines.length === 0 && PLAIN.test(trimmed.text))
        return [{ type: "text", value: trimmed.text, position: spanning(trimmed) }];
      for (const line of [...lines, trimmed, { ...trimmed, text: "" }]) batch.push(line);
      return undefined;
    });
    const paragraphs = batch.length > 0 ? (fragment(batch, "inlines") as Paragraph[]).reverse() : [];
    return plain.map((inlines) => inlines ?? paragraphs.pop()?.children ?? []);
  }

  return {
    ...reporter,
    source,
    length: source.length,
    fileText,
    blocks: (lines) => fragment(lines, "blocks"),
    inlines: (lines) => inlinesOfEach([lines])[0] ?? [],
    inlinesOfEach,
  };
}
