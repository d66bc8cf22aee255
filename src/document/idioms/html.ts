import type { ListItem, Node, RootContent, TableRow } from "mdast";
import type { DefaultTreeAdapterMap } from "parse5";
import { fail, warn } from "../messages.ts";
import type { Flow } from "../syntax.ts";
import { standingAt, trimInlines } from "../tree.ts";
import {
  asBlocks,
  asInlines,
  type Item,
  imageNamed,
  inManner,
  type Manner,
  PARAGRAPH_END,
  placeholder,
  type Surroundings,
  withCaption,
} from "./build.ts";
import { mannerOfAttributes } from "./html-style.ts";
import { isRawIn, type RawReader } from "./index.ts";

type HtmlNode = DefaultTreeAdapterMap["childNode"];
type Element = DefaultTreeAdapterMap["element"];

const DEEPEST = 64;
const MANNERS = new Map<string, Manner>([
  ["b", { isBold: true }],
  ["strong", { isBold: true }],
  ["summary", { isBold: true }],
  ["dt", { isBold: true }],
  ["i", { isItalic: true }],
  ["em", { isItalic: true }],
  ["cite", { isItalic: true }],
  ["var", { isItalic: true }],
  ["u", { classes: ["underline"] }],
  ["ins", { classes: ["underline"] }],
  ["mark", { classes: ["mark"] }],
  ["small", { size: "footnotesize" }],
  ["big", { size: "large" }],
  ["center", { align: "center" }],
  ["h1", { isBold: true, size: "Large" }],
  ["h2", { isBold: true, size: "large" }],
]);
const WRAPPERS = new Map<string, "delete" | "superscript" | "subscript">([
  ["s", "delete"],
  ["del", "delete"],
  ["strike", "delete"],
  ["sup", "superscript"],
  ["sub", "subscript"],
]);
const BLOCK =
  /^(p|div|section|article|header|footer|main|nav|aside|details|summary|center|dl|dt|dd|h\d|li|figcaption|caption)$/;
const WORDS_ONLY = /^(span|font|abbr|label|time|wbr|picture|source|nobr|q)$/;
const UNSEEN = /^(script|style|template|title|link|meta)$/;
const ONLY_FOR_BROWSERS = /^(iframe|video|audio|canvas|svg|math|object|embed|form|input|button|select|textarea)$/;

const elementsIn = ({ childNodes }: Element, name: RegExp): Element[] =>
  childNodes.filter((node): node is Element => "tagName" in node && name.test(node.tagName));

/** A browser's parser mends unclosed and crossed tags. Nodes that are not HTML go through it as comments. */
export async function htmlReader(surroundings: Surroundings): Promise<RawReader> {
  const { parseFragment } = await import("parse5");
  const { file } = surroundings;
  return (siblings) => {
    let at: Node = { type: "root" };
    const source = siblings.map(
      (item, index) => `<!--lit ${index}-->${isRawIn("html", item) && "value" in item ? item.value : ""}`,
    );
    const unread = new Set(siblings.filter((item) => !isRawIn("html", item)));

    function read(nodes: HtmlNode[], depth: number): Item[] {
      if (depth > DEEPEST) fail(file, `tags are nested too deeply: the limit is ${DEEPEST} levels`, at);
      return nodes.flatMap((node): Item | Item[] => {
        if ("tagName" in node) return readElement(node, depth + 1);
        if ("value" in node) return { type: "text", value: node.value.replace(/[ \t\n]+/g, " "), ...standingAt(at) };
        const sibling = "data" in node ? siblings[Number(/^lit (\d+)$/.exec(node.data)?.[1])] : undefined;
        if (sibling && sibling.type !== "paragraphEnd") at = sibling;
        unread.delete(sibling as Item);
        return sibling && !isRawIn("html", sibling) ? sibling : [];
      });
    }

    function readElement(element: Element, depth: number): Item | Item[] {
      const { tagName: name, childNodes } = element;
      const values = Object.fromEntries(element.attrs.map((attribute) => [attribute.name, attribute.value]));
      const here = standingAt(at) as Node;
      const start: Node = { ...here, type: "root" };
      const inner = (of: Element = element): Item[] => read(of.childNodes, depth);
      if (UNSEEN.test(name)) return [];
      if (ONLY_FOR_BROWSERS.test(name)) {
        inner();
        const stand = placeholder(
          name,
          `only a browser can show <${name}>, so a placeholder stands for it`,
          start,
          file,
        );
        const url = values.src ?? "";
        return /^https?:/.test(url) ? { ...here, type: "link", url, children: [stand] } : stand;
      }
      const wrapper = WRAPPERS.get(name);
      if (wrapper) return { ...here, type: wrapper, children: asInlines(inner()) };
      switch (name) {
        case "br":
          return { ...here, type: "break" };
        case "hr":
          return { ...here, type: "thematicBreak" };
        case "img":
          return imageNamed(
            values.src ?? values["data-src"] ?? "",
            { alt: values.alt ?? "", attributes: { classes: [], values: sizeOf(values) } },
            start,
            surroundings,
          );
        case "a":
          return values.href ? { ...here, type: "link", url: values.href, children: asInlines(inner()) } : inner();
        case "code":
        case "tt":
        case "kbd":
        case "samp":
          return inManner({ isMono: true }, inner(), start);
        case "pre": {
          const lines = textOf(childNodes).trimEnd().split("\n");
          return { ...here, type: "listing", role: "code", language: "", lines: lines.map((text) => ({ text })) };
        }
        case "blockquote":
          return { ...here, type: "blockquote", children: asBlocks(inner()) };
        case "ul":
        case "ol": {
          const items = elementsIn(element, /^li$/).map(
            (item): ListItem => ({ ...here, type: "listItem", children: asBlocks(inner(item)) }),
          );
          const others = read(
            childNodes.filter((node) => node.nodeName !== "li"),
            depth,
          );
          return [
            { ...here, type: "list", ordered: name === "ol", start: Number(values.start) || 1, children: items },
            ...others,
          ];
        }
        case "table":
        case "figure": {
          const [caption] = elementsIn(element, /caption$/);
          const body =
            name === "table"
              ? [tableOf(element, inner, here)]
              : asBlocks(
                  read(
                    childNodes.filter((node) => node !== caption),
                    depth,
                  ),
                );
          return withCaption(body, caption && asInlines(inner(caption)), start);
        }
      }
      if (name === "aside" && /\bnotes\b/.test(values.class ?? ""))
        return { ...here, type: "notes", children: asBlocks(inner()) };
      const own = MANNERS.get(name) ?? (/^h\d$/.test(name) ? { isBold: true } : undefined);
      if (!own && !BLOCK.test(name) && !WORDS_ONLY.test(name))
        warn(file, `only a browser knows <${name}>, so only its text is kept`, start);
      const styled = Object.entries(mannerOfAttributes(values)).filter(([, value]) => value !== undefined);
      const content = inManner({ ...own, ...Object.fromEntries(styled) }, inner(), start);
      return BLOCK.test(name) ? [PARAGRAPH_END, ...content, PARAGRAPH_END] : content;
    }

    const items = read(parseFragment(source.join("")).childNodes, 0);
    // What the parser took for raw text, or what stood between the cells of a table.
    return [...items, ...unread];
  };
}

function textOf(nodes: HtmlNode[]): string {
  const pending = nodes.toReversed();
  let text = "";
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("value" in node) text += node.value;
    else if ("childNodes" in node) for (const child of node.childNodes.toReversed()) pending.push(child);
  }
  return text;
}

function sizeOf(values: Record<string, string>): Record<string, string> {
  const sides = ["width", "height"].flatMap((side) => {
    const size = new RegExp(`(?:^|[;\\s])${side}\\s*:\\s*([^;]+)`).exec(values.style ?? "")?.[1] ?? values[side];
    return size ? [[side, size.trim().replace(/v[wh]$/, "%")]] : [];
  });
  return Object.fromEntries(sides);
}

function tableOf(table: Element, inner: (of: Element) => Item[], here: Node): Flow {
  const rows = elementsIn(table, /^t(head|body|foot)$/).flatMap((group) => elementsIn(group, /^tr$/));
  const rowOf = (cells: Item[][]): TableRow => ({
    ...here,
    type: "tableRow",
    children: cells.map((cell) => ({ ...here, type: "tableCell", children: trimInlines(asInlines(cell)) })),
  });
  const children = rows.map((row) => rowOf(elementsIn(row, /^t[dh]$/).map(inner)));
  const hasHead = rows[0] && elementsIn(rows[0], /^td$/).length === 0;
  return { ...here, type: "table", children: hasHead ? children : [rowOf([]), ...children] } satisfies RootContent;
}
