// As in pandoc, each tag stands for itself, and what lies between tags is Markdown.
import { htmlBlockNames } from "micromark-util-html-tag-name";
import { matchAt } from "../attributes.ts";
import { type HtmlTag, interim } from "../nodes.ts";
import { asParagraph, type BlockRule, findLine, type Lines, skipLines, takeLines } from "./block.ts";
import type { InlineRule } from "./inline.ts";

export const HTML_ATTRIBUTE = String.raw`([a-zA-Z_:@][\w:.-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'=<>\x60]+)))?`;
const TAG = new RegExp(String.raw`<(/?)([a-zA-Z][a-zA-Z\d-]*)((?:\s+${HTML_ATTRIBUTE})*)\s*(/?)>`, "y");
const TAG_START = /^\s*<\/?([a-zA-Z][a-zA-Z\d-]*)(?:[\s>/]|$)/;
/** The tags before a `<pre>`, as in `<section><pre>`. */
const WRAPPERS = /^(?:<[a-z]+(?: [^<>]*)?>[ \t]*){1,8}?(?=<pre[\s>])/;
const VOID_ELEMENTS = ["br", "hr", "img", "wbr"];
/** Their content is not Markdown. */
const VERBATIM_ELEMENTS = ["script", "style", "pre", "textarea", "svg", "math"];
const OTHER_BLOCK_ELEMENTS = ["script", "style", "pre", "video", "audio", "canvas", "noscript"];

export const isBlockElement = (name: string): boolean =>
  htmlBlockNames.includes(name) || OTHER_BLOCK_ELEMENTS.includes(name);

export const OPENS_VERBATIM = new RegExp(String.raw`<(${VERBATIM_ELEMENTS.join("|")})(?=[\s>]|$)`, "i");

/** Those that pandoc reads as raw tags around blocks. A `<div>` it reads as a div. */
export const holdsMarkdownBlocks = (name: string): boolean =>
  name !== "div" && isBlockElement(name) && ![...VERBATIM_ELEMENTS, ...VOID_ELEMENTS].includes(name);

export const htmlComment: InlineRule = {
  openings: ["<!--"],
  match(text, start, { reading, point }) {
    const close = text.indexOf("-->", start + 2);
    if (close >= 0) return { end: close + 3, node: interim({ type: "comment" }) };
    reading.warn("this comment is shown, because no --> closes it; one with blank lines must start a line", point);
    return undefined;
  },
};

export const htmlTag: InlineRule = {
  openings: ["<"],
  match(text, start, { reading }) {
    const match = matchAt(TAG, text, start);
    if (!match) return undefined;
    const [tag, slash, written = "", attributes = ""] = match;
    const name = written.toLowerCase();
    const closing = `</${written}>`;
    const node = (role: HtmlTag["role"], end: number): ReturnType<InlineRule["match"]> => ({
      end,
      node: interim({ type: "htmlTag", name, role, value: text.slice(start, end) }),
    });
    const end = start + tag.length;
    if (slash) return node("close", end);
    if (match.at(-1) || VOID_ELEMENTS.includes(name)) return node("whole", end);
    const isClosedInFile = reading.fileText.hasClosingTag(closing);
    const close = isClosedInFile ? text.indexOf(closing, end) : -1;
    if (close >= 0 && VERBATIM_ELEMENTS.includes(name)) return node("whole", close + closing.length);
    // A tag that nothing closes is more likely the `<string>` of `Array<string>`, or a `<placeholder>`.
    const standsAlone = /(^|[\n>])\s*$/.test(text.slice(Math.max(0, start - 80), start));
    const isOpenedAgain =
      text.slice(end, Math.max(end, close)).includes(`<${written} `) &&
      attributes === "" &&
      !isBlockElement(name) &&
      name !== "span";
    const isClosed = (close >= 0 && !isOpenedAgain) || (standsAlone && isClosedInFile);
    const isHtml =
      isClosed || (attributes.includes("=") && /^[a-z]/.test(written)) || (standsAlone && /^(p|li)$/.test(name));
    return isHtml ? node("open", end) : undefined;
  },
};

/** Comments and verbatim elements, which can hold blank lines and what looks like Markdown. */
export const verbatimLines: BlockRule = {
  openings: ["<"],
  match(lines) {
    const first = lines.first.text.trimStart();
    const wrappers = WRAPPERS.exec(first)?.[0] ?? "";
    const name = elementStarting(first.slice(wrappers.length));
    const isComment = first.startsWith("<!--");
    if (!isComment && (!VERBATIM_ELEMENTS.includes(name) || first.startsWith("</"))) return undefined;
    const closing = isComment ? "-->" : `</${name}>`;
    const last = findLine(lines, 0, (text) => text.toLowerCase().includes(closing));
    if (last === undefined) return undefined;
    const value = takeLines(lines, last + 1)
      .map(({ text }) => text)
      .join("\n")
      .trim();
    const after = value.slice(value.toLowerCase().indexOf(closing) + closing.length);
    // A `<div>` has to become a fence.
    const isAlone = wrappers ? /^(\s*<\/[a-z]+>)*$/.test(after) && !/<\/?div/.test(wrappers + after) : after === "";
    if (isComment || !isAlone) return asParagraph(lines, last + 1);
    return { lineCount: last + 1, build: () => ({ type: "rawBlock", format: "html", value }) };
  },
};

/** A line of a block's tags ends any list before it, and what is indented under it is not code. Any tag stays whole. */
export const tagLines: BlockRule = {
  openings: ["<"],
  match(lines) {
    const isBlock = isTagLine(lines.first.text);
    const isContent = (text: string): boolean => isTagLine(text) || /^( {4}|\t)\s*[^\s`~*+\d-]/.test(text);
    let end = endOfTag(lines, 0);
    if (!isBlock && end === 1) return undefined;
    while (isBlock && isContent(lines.at(end)?.text ?? "")) end = endOfTag(lines, end);
    return asParagraph(lines, end);
  },
};

/** The index after the line that closes the tag which this line leaves open, or else after this line. */
function endOfTag(lines: Lines, start: number): number {
  if (!/<[a-zA-Z][a-zA-Z\d-]*(\s[^<>]*)?$/.test(lines.at(start)?.text ?? "")) return start + 1;
  const last = skipLines(lines, start + 1, (text) => /^[^<>]*[^\s<>][^<>]*$/.test(text));
  const text = takeLines(lines, lines.at(last) ? last + 1 : last, start).map((line) => line.text);
  const opening = text[0]?.lastIndexOf("<") ?? 0;
  return matchAt(TAG, text.join("\n"), opening) ? endOfTag(lines, last) : start + 1;
}

const elementStarting = (text: string): string => TAG_START.exec(text)?.[1]?.toLowerCase() ?? "";

function isTagLine(text: string): boolean {
  const name = elementStarting(text);
  return (
    isBlockElement(name) && !VERBATIM_ELEMENTS.includes(name) && (text.trimEnd().endsWith(">") || !text.includes(">"))
  );
}
