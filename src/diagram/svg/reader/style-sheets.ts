import { compile, type Options } from "css-select";
import type { CssNode, List, Selector } from "css-tree";
import parseCss from "css-tree/parser";
import type { Budget } from "./limits.ts";
import type { SvgFile } from "./svg-file.ts";
import { type Element, textIn } from "./xml.ts";

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  /** A `.class` or `#id` that an element must have to match, or else "". */
  readonly key: string;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
  matches(element: Element): boolean;
}

const PARSING = { parseValue: false, parseAtrulePrelude: false };
/** A figure is taken to be on a light screen. */
const OUR_MEDIA = /^(all|screen|\(prefers-color-scheme:\s*light\))$/;
const WEIGHTS: Record<string, number> = { IdSelector: 1e6, TypeSelector: 1, Combinator: 0 };
const STEPS_PER_TEST = 10;

export function parseDeclarations(text: string): Declaration[] {
  const list = parseCss(text, { ...PARSING, context: "declarationList" });
  return list.type === "DeclarationList" ? declarationsIn(list.children) : [];
}

/** The rules of a `<style>`, one for each selector. */
export function rulesOf(sheet: Element, file: SvgFile): Rule[] {
  const text = textIn(sheet);
  const options = { xmlMode: true, adapter: adapter(file.reading.budget) };
  const rulesIn = (node: CssNode): Rule[] => {
    if (node.type === "StyleSheet" || node.type === "Block") return node.children.toArray().flatMap(rulesIn);
    if (node.type === "Atrule") {
      if (node.name === "import") file.warn(sheet, "@import is not followed; copy the styles into the file");
      for (const { property, value } of node.name === "font-face" && node.block
        ? declarationsIn(node.block.children)
        : []) {
        if (property === "font-family") file.fontFaces.add(value.replace(/["']/g, "").trim());
      }
      const applies =
        node.name === "media" && node.prelude?.type === "Raw" && OUR_MEDIA.test(node.prelude.value.trim());
      return applies && node.block ? rulesIn(node.block) : [];
    }
    if (node.type !== "Rule" || node.prelude.type !== "SelectorList") return [];
    const declarations = declarationsIn(node.block.children);
    return (node.prelude.children.toArray() as Selector[]).flatMap(({ loc, children }) => {
      try {
        const matches = compile(text.slice(loc!.start.offset, loc!.end.offset), options);
        return { ...rankOf(children.toArray()), declarations, matches };
      } catch {
        // Such as ::before, or one browser's own pseudo-class, which select nothing in a drawing.
        return [];
      }
    });
  };
  return rulesIn(parseCss(text, { ...PARSING, positions: true }));
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== "Declaration" || node.value.type !== "Raw") return [];
    const property = node.property.startsWith("--") ? node.property : node.property.toLowerCase();
    return { property, value: node.value.value, isImportant: node.important === true };
  });
}

function rankOf(parts: readonly CssNode[]): Pick<Rule, "key" | "specificity"> {
  let [key, specificity] = ["", 0];
  for (const part of parts) {
    if (part.type === "Combinator") key = "";
    if (part.type === "IdSelector" || part.type === "ClassSelector") {
      key = part.name.includes("\\") ? key : (part.type === "IdSelector" ? "#" : ".") + part.name;
    }
    if (part.type !== "TypeSelector" || part.name !== "*") specificity += WEIGHTS[part.type] ?? 1e3;
  }
  return { key, specificity };
}

/** Every move through the tree is paid for, since a selector can be made to backtrack without end. */
function adapter(budget: Budget): NonNullable<Options<Element, Element>["adapter"]> {
  const paid = <T>(value: T, size = 0): T => {
    budget.spend("steps of work", STEPS_PER_TEST + size);
    return value;
  };
  const paidByLength = <T extends string | Element[] | undefined>(value: T): T => paid(value, value?.length);
  return {
    isTag: (node): node is Element => node !== undefined,
    getAttributeValue: ({ attributes }, name) => paidByLength(attributes[name]),
    hasAttrib: ({ attributes }, name) => paid(name in attributes),
    getName: ({ name }) => paid(name),
    getParent: ({ parent }) => paid(parent ?? null),
    getChildren: ({ children }) => paidByLength(children),
    getSiblings: (element) => paidByLength(element.parent?.children ?? [element]),
    getText: ({ content }) => paid(content.find((part) => typeof part === "string") ?? "", content.length),
    removeSubsets: (elements) => elements,
  };
}
