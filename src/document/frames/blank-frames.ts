// Raw markup must not leave a slide blank. A deck in TeX is as pandoc makes it.

import type { Nodes, Root } from "mdast";
import type { Frame } from "../resolved.ts";
import { DECKS_WITHOUT_TEX } from "../settings/formats.ts";
import type { RawBlock, RawInline } from "../syntax.ts";
import { childrenOf, isHtmlFormat, isRawTex, isTexFormat } from "../tree.ts";

type Raw = RawBlock | RawInline;

const UNSEEN_HTML = /<style\b[\s\S]*?(<\/style>|$)|<(link|meta)\b[^<>]*>|<!--[\s\S]*?(-->|$)/gi;
/** These show nothing of their own. */
const HOLDERS = ["paragraph", "div", "columns", "column"];

export function fillBlankFrames(): (tree: Root) => void {
  return (tree) => {
    const format = tree.data?.metadata?.format;
    if (!format || !DECKS_WITHOUT_TEX.includes(format)) return;
    const frames = tree.children.filter((node) => node.type === "frame");
    for (const frame of frames) borrowMarkup(frame, format === "revealjs" ? "tex" : "html");
    if (format === "revealjs") borrowFrames(tree);
    const styles = new Set<Nodes>(frames.filter(holdsOnlyStyle));
    const keeper = frames.find((frame) => !styles.has(frame));
    if (!keeper || styles.size === 0) return;
    // A stylesheet holds for the whole deck, wherever it stands.
    keeper.children.push(...frames.flatMap((frame) => (styles.has(frame) ? frame.children : [])));
    tree.children = tree.children.filter((node) => !styles.has(node));
  };
}

function shownIn(node: Nodes): Nodes[] {
  if (HOLDERS.includes(node.type)) return childrenOf(node).flatMap(shownIn);
  const isBlank = node.type === "text" && node.value.trim() === "";
  return isBlank || ["heading", "notes", "pause"].includes(node.type) ? [] : [node];
}

const isRaw = (node: Nodes): node is Raw => node.type === "rawBlock" || node.type === "rawInline";

const isHtml = ({ format }: Raw): boolean => isHtmlFormat(format, true);
const unmark = (node: Raw, format: "tex" | "html"): Raw => Object.assign(node, { format, isMarked: false });

/** A frame that has nothing but markup for another format shows what it can of that, as if it were not marked. */
function borrowMarkup(frame: Frame, language: "tex" | "html"): void {
  const isForeign = (node: Nodes): node is Raw =>
    isRaw(node) && (language === "tex" ? isTexFormat(node.format) : isHtml(node));
  const shown = frame.children.flatMap(shownIn);
  if (shown.every(isForeign)) for (const node of shown) unmark(node, language);
}

/** So does a whole frame of TeX, unless the author has put markup for the web next to it. */
function borrowFrames({ children }: Root): void {
  const isForWeb = (node: Nodes | undefined): boolean =>
    (node ? [node, ...childrenOf(node)] : []).some((each) => isRaw(each) && each.isMarked && isHtml(each));
  for (const [index, node] of children.entries()) {
    if (!isRawTex(node) || !node.value.includes("\\begin{frame}")) continue;
    if (!isForWeb(children[index - 1]) && !isForWeb(children[index + 1])) unmark(node, "tex");
  }
}

function holdsOnlyStyle({ children }: Frame): boolean {
  const isStyle = (node: Nodes): boolean =>
    node.type === "rawBlock" && node.format === "html" && node.value.replace(UNSEEN_HTML, "").trim() === "";
  return children.length > 0 && children.every(isStyle);
}
