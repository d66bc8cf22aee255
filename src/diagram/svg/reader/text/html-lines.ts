import type { Context } from "../context.ts";
import { fontSizeOf, type Style, styleOf } from "../style.ts";
import { lengthOf } from "../values.ts";
import type { Element } from "../xml.ts";
import { keepsSpaces, shiftOf } from "./characters.ts";
import { payForText, setRun } from "./runs.ts";

/** An element of a label, with what it has from those around it. */
export interface Inline {
  readonly element: Element;
  readonly context: Context;
  readonly raised: number;
  readonly background: string | undefined;
}

export interface Line {
  readonly pieces: { text: string; readonly inline: Inline }[];
  /** The style of the block that it is in. */
  readonly block: Style;
  readonly indent: number;
  /** The margin above it. */
  readonly gap: number;
}

/** A word, the spaces between two, or one character of a script that may break anywhere. */
const TOKENS = /\n| +|[\u3000-\u9fff\uff00-\uffef]|[^\n \u3000-\u9fff\uff00-\uffef-]+-?|-/g;

/** Breaks the HTML in a `<foreignObject>` into lines of at most `width`, where its styles allow. */
export function linesOf(object: Element, width: number, outer: Context): { lines: Line[]; gapBelow: number } {
  const lines: Line[] = [];
  let line: Line | undefined;
  let [gap, used] = [0, 0];
  let mayBreak = false;
  const startLine = (block: Style, indent: number): Line => {
    lines.push({ pieces: [], block, indent, gap });
    [gap, used] = [0, indent];
    return lines.at(-1)!;
  };
  const endLine = (block: Style, indent: number): void => {
    if (!line) startLine(block, indent);
    line = undefined;
  };

  const addText = (written: string, inline: Inline, block: Style, indent: number): void => {
    const { style } = inline.context;
    const text = keepsSpaces(style) ? written.replaceAll("\t", "    ") : written.replace(/[ \t\n\r]+/g, " ");
    payForText(text, outer);
    for (const [token] of text.matchAll(TOKENS)) {
      const isSpace = token.startsWith(" ");
      if (token === "\n") endLine(block, indent);
      if (token === "\n" || (isSpace && !keepsSpaces(style) && (line?.pieces.at(-1)?.text ?? " ").endsWith(" ")))
        continue;
      const { advance } = setRun(token, inline.element, inline.context);
      const wraps = style["white-space"] !== "nowrap" && style["white-space"] !== "pre";
      if (!line || (wraps && mayBreak && !isSpace && used + advance > width + 0.5)) line = startLine(block, indent);
      const last = line.pieces.at(-1);
      if (last?.inline === inline) last.text += token;
      else line.pieces.push({ text: token, inline });
      used += advance;
      mayBreak = /[ \u3000-\u9fff\uff00-\uffef-]$/.test(token);
    }
  };

  const visit = (parent: Inline, block: Style, indent: number): void => {
    let items = 0;
    for (const element of parent.element.content) {
      if (typeof element === "string") addText(element, parent, block, indent);
      else if (element.name === "br") endLine(block, indent);
      else {
        const inline = inlineOf(element, parent);
        const { style } = inline.context;
        const isBlock = /block|flex|table/.test(style.display ?? "");
        // The margins of the outermost element place the whole label.
        const margin = (side: "top" | "bottom" | "left"): number =>
          (isBlock && parent.element !== object && lengthOf(style[`margin-${side}`], "width", inline.context)) || 0;
        if (style.display === "none") continue;
        if (isBlock) [line, gap] = [undefined, Math.max(gap, margin("top"))];
        if (element.name === "li") addText(parent.element.name === "ol" ? `${++items}. ` : "• ", inline, style, indent);
        outer.file.drawing(element, () => {
          visit(inline, isBlock ? style : block, indent + margin("left"));
          return [];
        });
        if (isBlock) [line, gap] = [undefined, Math.max(gap, margin("bottom"))];
      }
    }
  };

  const context = { ...outer, style: { ...outer.style, "white-space": "normal" } };
  visit({ element: object, context, raised: 0, background: undefined }, context.style, 0);
  for (const last of lines.map(({ pieces }) => pieces.at(-1))) if (last) last.text = last.text.trimEnd();
  return { lines, gapBelow: gap };
}

/** HTML's text is painted by `color` alone. */
function inlineOf(element: Element, { context, raised, background }: Inline): Inline {
  const own = styleOf(element, context.style, context.file);
  const style = { ...own, fill: "currentColor", "fill-opacity": "1", stroke: "none" };
  const colour = /^(transparent|none|undefined)$/.test(`${own["background-color"]}`)
    ? background
    : own["background-color"];
  return { element, context: { ...context, style }, raised: raised + shiftOf(own, context.style), background: colour };
}

export function lineHeightOf(style: Style, context: Context): number {
  const { "line-height": stated = "" } = style;
  const size = fontSizeOf(style);
  if (stated.endsWith("%")) return (size * Number.parseFloat(stated)) / 100 || size;
  const ems = Number(stated);
  return ems > 0 && ems < 100 ? ems * size : (lengthOf(stated, "height", { ...context, style }) ?? 1.15 * size);
}
