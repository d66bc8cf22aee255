// MathJax knows no steps. What `\uncover` holds is drawn in a made-up colour, which leaves its spacing alone and marks
// it in the SVG. `\only` changes the layout, so the formula is drawn once for each layout that it has.
import type { Element, ElementContent } from "hast";
import type { Reveal } from "../../document/resolved.ts";
import { mapFormulaSteps } from "../../document/steps/formula.ts";
import { stretchesOf } from "../../document/steps/stretches.ts";
import { formatSteps, includesStep, parseSteps, type Steps } from "../../scene/steps.ts";

const MARK = "lit-steps:";

/** `isRepeat` says that the numbers of the equations are those of the last call. */
type Typeset = (tex: string, isRepeat: boolean) => Element;

/** An SVG whose covered groups have `dataUncover`, or a span of several such, each with `dataOnly`. */
export function drawWithSteps(tex: string, typeset: Typeset): Element {
  const reveals: Reveal[] = [];
  mapFormulaSteps(tex, (reveal, body) => (reveals.push(reveal) ? body : ""));
  if (reveals.length === 0) return typeset(tex, false);
  const layouts = stretchesOf(reveals.flatMap(({ kind, steps }) => (kind === "only" ? [steps] : [])));
  const drawn = layouts.map((steps, index) => {
    const marked = mapFormulaSteps(tex, (reveal, body) => {
      // A sign at the very end would lose its space.
      const closed = body.replace(/[-+]\s*$/, "$&{}");
      if (reveal.kind === "uncover") return `\\textcolor{${MARK}${formatSteps(reveal.steps)}}{${closed}}`;
      return includesStep(reveal.steps, steps[0]?.from ?? 1) ? body : "";
    });
    const svg = typeset(index > 0 ? marked.replace(/\\label\s*\{[^{}]*\}/g, "") : marked, index > 0);
    markSteps(svg);
    if (layouts.length > 1) svg.properties.dataOnly = formatSteps(steps);
    return svg;
  });
  return drawn.length > 1
    ? { type: "element", tagName: "span", properties: {}, children: drawn }
    : (drawn[0] as Element);
}

function markSteps(node: ElementContent): void {
  if (node.type !== "element") return;
  const { fill, stroke: _, ...others } = node.properties;
  if (String(fill).startsWith(MARK)) node.properties = { ...others, dataUncover: String(fill).slice(MARK.length) };
  node.children.forEach(markSteps);
}

function stepsOf({ properties }: Element): Steps | undefined {
  const spec = properties.dataUncover ?? properties.dataOnly;
  return spec === undefined ? undefined : spec === "0" ? [] : parseSteps(String(spec));
}

const stepsIn = (node: ElementContent): Steps[] =>
  node.type === "element"
    ? [stepsOf(node), ...node.children.flatMap(stepsIn)].filter((each) => each !== undefined)
    : [];

/** What a drawn formula shows in turn, for a format that needs a plain SVG for each. */
export function stillsOf(drawn: Element): { steps: Steps; svg: Element }[] {
  const sets = stepsIn(drawn);
  const at = (element: Element, step: number): Element => {
    const { dataUncover: _, dataOnly: __, ...properties } = element.properties;
    const isShown = includesStep(stepsOf(element) ?? [{ from: 1 }], step);
    const children = element.children.map((child) => (child.type === "element" ? at(child, step) : child));
    return { ...element, properties, children: isShown ? children : [] };
  };
  return stretchesOf(sets).map((steps) => {
    const still = sets.length > 0 ? at(drawn, steps[0]?.from ?? 1) : drawn;
    const layouts = still.tagName === "span" ? (still.children as Element[]) : [still];
    return { steps, svg: layouts.find(({ children }) => children.length > 0) ?? still };
  });
}
