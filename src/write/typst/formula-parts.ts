// From MathJax's SVG, which is made for a browser, to pictures that stand on their own.
import type { Element, ElementContent } from "hast";
import { escapeXml } from "../../backends/svg/markup.ts";

/** What `maths.typ` reads. Lengths are in ems. */
export interface FormulaPart {
  /** `{inner}` and `{outer}` stand for its width in pixels, without and with the margin. */
  svg: string;
  text: string;
  width: number;
  height: number;
  depth: number;
  /** It has numbers, which belong at the end of the line. */
  stretches: boolean;
}

export const EMS_PER_EX = 0.442;
/** MathJax places the numbers of equations for this size. */
export const PIXELS_PER_EM = 18.1;
export const MARGIN = 0.3;
const UNITS_PER_EM = 1000;
/** In ems: no formula is broken into shorter parts. */
const SHORTEST_PART = 3;
const BREAKS_AFTER = /^[=<>≤≥≠≈≡∼→⇒⇔↦∈⊂⊆+−,]$/;
/** What MathJax leaves to a style sheet. */
const RULES = { "stroke-width": "70", fill: "none" };

const elementsOf = ({ children }: Element): Element[] => children.filter((child) => child.type === "element");
const ems = (length: unknown): number => (Number.parseFloat(String(length)) || 0) * EMS_PER_EX;

function textOf(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  if (node.tagName === "defs") return "";
  const code = node.tagName === "use" && /-([\dA-F]+)$/.exec(String(node.properties["xlink:href"]))?.[1];
  return code
    ? String.fromCodePoint(Number.parseInt(code, 16))
        .normalize("NFKC")
        .replace(/[\p{C}\p{M}]/gu, "")
    : node.children.map(textOf).join("");
}

function xmlOf(node: ElementContent, fontOf: (text: string) => string): string {
  if (node.type !== "element")
    return node.type === "text" ? escapeXml(node.value).replace(/[{C]/g, (sign) => `&#${sign.charCodeAt(0)};`) : "";
  const { tagName, properties, children } = node;
  const additions = {
    ...(tagName === "svg" && (properties["data-table"] || properties["data-labels"]) && { overflow: "visible" }),
    ...((properties["data-line"] || properties["data-frame"]) && RULES),
    ...(String(properties.class).includes("mjx-dashed") && { "stroke-dasharray": "140" }),
    ...(tagName === "text" && { "font-family": fontOf(textOf(node)) }),
  };
  const attributes = Object.entries({ ...properties, ...additions })
    .filter(([name]) => !name.startsWith("data-"))
    .map(([name, value]) => ` ${name.replace("xlink:", "")}="${escapeXml(String(value)).replace(/MJX-\d+-TEX-/, "")}"`);
  return `<${tagName}${attributes.join("")}>${children.map((child) => xmlOf(child, fontOf)).join("")}</${tagName}>`;
}

const styledLength = ({ properties }: Element, name: string): number =>
  ems(new RegExp(`${name}: *([-\\d.]+)`).exec(String(properties.style))?.[1]);

export const extentOf = (svg: Element): Pick<FormulaPart, "height" | "depth"> => ({
  height: ems(svg.properties.height),
  depth: -styledLength(svg, "vertical-align"),
});

/** `fontOf` names the font for characters that MathJax lacks. */
export function partsOf(svg: Element, mayBreak: boolean, fontOf: (text: string) => string): FormulaPart[] {
  const { viewBox } = svg.properties;
  const { height, depth } = extentOf(svg);
  const part = (shown: Element, width: number, view?: number[]): FormulaPart => {
    const [margin, tall] = [MARGIN * PIXELS_PER_EM, height * PIXELS_PER_EM];
    const inner = `x="${margin}" y="${margin}" width="{inner}" height="${Math.max(tall, 0.01)}" overflow="visible"`;
    const drawing = shown.children.map((child) => xmlOf(child, fontOf)).join("");
    const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="{outer}" height="${tall + 2 * margin}">`;
    const whole = `${opening}<svg ${inner}${view ? ` viewBox="${view.join(" ")}"` : ""}>${drawing}</svg></svg>`;
    return { svg: whole, text: textOf(shown), width: Math.max(width, 0.001), height, depth, stretches: !view };
  };
  if (!viewBox) return [part(svg, styledLength(svg, "min-width"))];
  const [, top = 0, width = 0, tall = 0] = String(viewBox).split(" ").map(Number);
  const rows = mayBreak ? breakRow(svg, width) : [{ shown: svg, from: 0, to: width }];
  return rows.map(({ shown, from, to }) =>
    part(shown, (to - from) / UNITS_PER_EM, [from, top, Math.max(to - from, 1), Math.max(tall, 1)]),
  );
}

/** As in TeX, a line may break after a relation or an operator that is in no group. */
function breakRow(svg: Element, width: number): { shown: Element; from: number; to: number }[] {
  const drawing = elementsOf(svg).at(-1) as Element;
  const [row] = elementsOf(drawing);
  const terms = row ? elementsOf(row) : [];
  const starts = [{ index: 0, x: 0 }];
  for (const [index, term] of terms.entries()) {
    const x = Number(/^translate\(([-\d.]+)/.exec(String(term.properties.transform))?.[1]);
    const room = Math.min(x - (starts.at(-1)?.x ?? 0), width - x);
    if (room >= SHORTEST_PART * UNITS_PER_EM && BREAKS_AFTER.test(textOf(terms[index - 1] ?? term)))
      starts.push({ index, x });
  }
  return starts.map(({ index, x }, at) => {
    const next = starts[at + 1];
    const children = [...elementsOf(svg).slice(0, -1), { ...drawing, children: terms.slice(index, next?.index) }];
    return { shown: starts.length === 1 ? svg : { ...svg, children }, from: x, to: next?.x ?? width };
  });
}
