import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import remarkParse from "remark-parse";
import { type Processor, unified } from "unified";
import type { Point } from "unist";
import type { VFile } from "vfile";
import { fail, rememberSource, warn } from "../../document/messages.ts";
import { nameOf, type Place } from "../../document/place.ts";
import { childrenOf, eachNode } from "../../document/tree.ts";
import { cleanText } from "../decode.ts";
import { checkDepth } from "../tree.ts";
import { shapeBlocks } from "./blocks/index.ts";
import { syntaxExtensions, treeExtensions } from "./syntax/index.ts";
import { isBlank, type Line, type Reading, shifted, spanning, trimLine } from "./syntax/reading.ts";

/** A file being read: the document, or one that it includes. Messages go to `file`, which is the document's. */
export interface Origin {
  name: string;
  file: VFile;
}

/** Text in which no rule can match, as in most cells of a table. */
const PLAIN = /^(?:[\p{L}\p{N} ,;%()/+=?]|[.-](?![.-]))*$/u;

/** The plugin that makes pandoc's Markdown the processor's syntax. */
export function parseDialect(this: Processor): undefined {
  this.parser = (document, file) => {
    const text = cleanText(document);
    rememberSource(file, nameOf(file), text);
    return parseFile(text, { name: nameOf(file), file });
  };
}

export function parseFile(text: string, origin: Origin): Root {
  return finish(
    parse(text.endsWith("\n") ? text : `${text}\n`, "blocks", origin, (point) => point),
    origin,
  );
}

/** Parses prose that stands inside other syntax, such as a value in the front matter. */
export function parseEmbedded(lines: Line[], level: "blocks" | "inlines", origin: Origin): RootContent[] {
  const reading = readingOf("", origin, (point) => point);
  if (level === "blocks") return finish({ type: "root", children: reading.blocks(lines) }, origin).children;
  // In a heading, as no paragraph would stay whole around block-level tags.
  const heading: RootContent = { type: "heading", depth: 1, children: reading.inlines(lines) };
  finish({ type: "root", children: [heading] }, origin);
  return heading.children;
}

function finish(tree: Root, { name, file }: Origin): Root {
  if (name !== nameOf(file)) {
    for (const pending: (Root | RootContent)[] = [tree]; pending.length > 0; ) {
      const node = pending.pop() as RootContent;
      node.data = { ...node.data, file: name };
      for (const child of childrenOf(node)) pending.push(child);
    }
  }
  checkDepth(tree, file);
  shapeBlocks(tree, file);
  return tree;
}

/** The extensions look ahead in the text, so each text has a processor of its own. */
function parse(source: string, level: "blocks" | "inlines", origin: Origin, inFile: (point: Point) => Point): Root {
  return unified()
    .use(remarkParse)
    .data("micromarkExtensions", syntaxExtensions(readingOf(source, origin, inFile), level))
    .data("fromMarkdownExtensions", treeExtensions())
    .parse(source);
}

function readingOf(source: string, origin: Origin, inFile: (point: Point) => Point): Reading {
  const { name, file } = origin;
  const place = (point: Point): Place => ({ file: name, line: inFile(point).line, column: inFile(point).column });

  function fragment(lines: Line[], level: "blocks" | "inlines"): RootContent[] {
    const inSource = ({ line, column }: Point): Point =>
      shifted((lines[line - 1] ?? lines.at(-1))?.point ?? { line, column: 1 }, column - 1);
    const tree = parse(lines.map(({ text }) => text).join("\n"), level, origin, (point) => inFile(inSource(point)));
    eachNode(tree, (node) => {
      node.position &&= { start: inSource(node.position.start), end: inSource(node.position.end) };
    });
    return tree.children;
  }

  function inlinesOfEach(groups: Line[][]): PhrasingContent[][] {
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
    source,
    fileText: file.data.sources?.get(name) ?? source,
    warn: (reason, at) => void warn(file, reason, place(at)),
    fail: (reason, at) => fail(file, reason, place(at)),
    blocks: (lines) => fragment(lines, "blocks"),
    inlines: (lines) => inlinesOfEach([lines])[0] ?? [],
    inlinesOfEach,
  };
}
