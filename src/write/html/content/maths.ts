import type { Element, ElementContent } from "hast";
import { mapFormulaSteps } from "../../../document/steps/formula.ts";
import type { Formula } from "../../../document/syntax.ts";
import { includesStep } from "../../../scene/steps.ts";
import { addProperties, h, nodesOf } from "../hast.ts";

/** A formula's picture, or its source if it has none. */
export function convertFormula({ value, display }: Formula, picture: Element | undefined): Element {
  const wrapper = display ? "span.lit-display.lit-wide" : "span.lit-maths";
  if (!picture) return h(display ? wrapper : "span", {}, h("code.lit-bad-maths", {}, value));
  const layouts = picture.tagName === "svg" ? [picture] : (picture.children as Element[]);
  const labelled = layouts.map((svg) => {
    const step = Number.parseInt(String(svg.properties.dataOnly ?? 1), 10);
    const source = mapFormulaSteps(value, ({ kind, steps }, body) =>
      kind === "uncover" || includesStep(steps, step) ? body : "",
    );
    return addProperties({ ...svg, properties: { ...svg.properties } }, { ariaLabel: source.trim() });
  });
  return h(wrapper, {}, labelled);
}

/** Browsers break lines on either side of a picture, so the punctuation around a formula joins it in its span. */
export function keepPunctuation(siblings: ElementContent[]): ElementContent[] {
  for (const [index, node] of siblings.entries()) {
    if (node.type !== "element" || String(node.properties.className) !== "lit-maths") continue;
    if (node.properties.dataUncover || node.properties.dataOnly) continue;
    const take = (neighbour: ElementContent | undefined, punctuation: RegExp): string | undefined => {
      if (neighbour?.type !== "text") return undefined;
      const taken = punctuation.exec(neighbour.value)?.[0];
      neighbour.value = neighbour.value.replace(punctuation, "");
      return taken;
    };
    const before = take(siblings[index - 1], /[([“‘]{1,3}$/);
    node.children = nodesOf([before, node.children, take(siblings[index + 1], /^[-.,;:!?)\]”’]{1,4}/)]);
  }
  return siblings;
}
