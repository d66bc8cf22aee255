import { expanded, isProperty } from "./properties.ts";
import { type Declaration, parseDeclarations, type Rule, rulesOf } from "./style-sheets.ts";
import type { SvgFile } from "./svg-file.ts";
import { htmlDefaults } from "./text/html-defaults.ts";
import type { Element } from "./xml.ts";

/** Properties with their values, the weakest first. */
export type Declarations = readonly (readonly [property: string, value: string])[];

/** What attributes, style sheets and `style` say about each element. */
export function cascade(elements: readonly Element[], file: SvgFile): Map<Element, Declarations> {
  // These come first: after a long sheet, the parser would clear its long buffers for each of them.
  const inline = new Map<string | undefined, Declaration[]>();
  for (const { style } of elements.map(({ attributes }) => attributes)) {
    if (!inline.has(style)) inline.set(style, parseDeclarations(style ?? ""));
  }
  const matching = matcher(
    elements.flatMap((element) => (element.name === "style" ? rulesOf(element, file) : [])),
    file,
  );
  return new Map(
    elements.map((element) => {
      const written = [...matching(element), ...inline.get(element.attributes.style)!];
      file.reading.budget.spend(
        "steps of work",
        written.reduce((steps, { value }) => steps + 20 + value.length, 0),
      );
      written.sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
      const fromCss = written.flatMap(({ property, value }) => expanded(property, value));
      return [element, [...(element.language === "html" ? htmlDefaults(element) : presentation(element)), ...fromCss]];
    }),
  );
}

const presentation = ({ attributes }: Element): Declarations =>
  Object.entries(attributes).flatMap(([name, value = ""]) => {
    if (name === "xml:space") return [["white-space", value === "preserve" ? "pre" : "normal"]];
    return isProperty(name) && name !== "width" && name !== "height" ? [[name, value] as const] : [];
  });

/** An element is tried only against the rules that ask for no class or id that it lacks. */
function matcher(rules: Rule[], file: SvgFile): (element: Element) => Declaration[] {
  rules.sort((a, b) => a.specificity - b.specificity);
  const byKey = new Map<string, number[]>(rules.map(({ key }) => [key, []]));
  for (const [index, { key }] of rules.entries()) byKey.get(key)!.push(index);
  return (element) => {
    const { id, class: classes = "" } = element.attributes;
    const keys = new Set(["", `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)]);
    const candidates = [...keys].flatMap((key) => byKey.get(key) ?? []);
    file.reading.budget.spend("steps of work", 10 * candidates.length);
    return candidates
      .filter((index) => rules[index]!.matches(element))
      .sort((a, b) => a - b)
      .flatMap((index) => rules[index]!.declarations);
  };
}
