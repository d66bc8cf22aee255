import type { List, ListItem, Nodes } from "mdast";
import { TYPE_SIZES } from "../../document/look.ts";
import type { DefinitionList } from "../../document/syntax.ts";
import { loneDisplay } from "../nodes.ts";
import { type Context, revealed, within, writeNested } from "./context.ts";
import { writeTitle } from "./inlines.ts";
import { scriptOf } from "./script.ts";
import { atSteps, content, embed } from "./syntax.ts";
import { quote } from "./text.ts";

/** Past this, nothing is indented further: Typst allows only so many layouts inside one another. */
const DEEPEST = 10;
const INDENT = 18;
const BULLETS = ["lit-dot(true)", '"–"', "lit-dot(false)", '"·"'];
/** Beamer sets each level of a list smaller than the one before. */
const SIZES = [undefined, TYPE_SIZES.small, TYPE_SIZES.footnotesize];

const nested = (context: Context): Context => ({
  ...context,
  width: Math.max(30, context.width - INDENT),
  depth: context.depth + 1,
});

export function writeList(list: List, context: Context): string {
  if (list.children.length === 0) return "";
  const { job, depth, listDepth } = context;
  const inner = { ...nested(context), listDepth: listDepth + 1 };
  const labelOf = ({ checked }: ListItem, index: number): string => {
    if (typeof checked === "boolean") return checked ? '"☑"' : '"☐"';
    return list.ordered
      ? `numbering(${quote(list.label ?? "1.")}, ${(list.start ?? 1) + index})`
      : String(BULLETS[Math.min(listDepth, 3)]);
  };
  const items = list.children.map((item, index) => {
    const label = embed(depth >= DEEPEST ? `(${labelOf(item, index)} + " ")` : `lit-label(s, ${labelOf(item, index)})`);
    const [first] = item.children;
    const isText = first?.type === "paragraph" && !loneDisplay(first) && !first.data?.reveals;
    const body = writeNested(item.children, within(item, inner), isText ? label : undefined);
    return (
      job.mark(item) + revealed(item, isText ? body : body === "" ? label : `#place(top + start)[${label}]\n${body}`)
    );
  });
  if (depth >= DEEPEST) return items.join("\n\n");
  // An item that is absent must not leave its space behind.
  const present = items.map((item, index) => {
    const absences = list.children[index]?.data?.reveals?.filter(({ kind }) => kind === "only") ?? [];
    const condition = absences.map(({ steps }) => `(${atSteps(steps)})`).join(" and ");
    return condition ? `..if ${condition} { (${content(item)},) }` : content(item);
  });
  const isTight = !list.spread && !list.children.some((item) => item.spread);
  const spacing = job.isDeck ? (isTight ? 0.25 : 0.56) : isTight ? 0 : 0.62;
  const indent = context.width < 100 ? 1.1 : !job.isDeck ? 2.2 : listDepth === 0 ? 1.6 : 1.4;
  const code = `lit-list(${list.ordered ? "enum" : "list"}, ${indent}, ${spacing}, ${listDepth > 0}, ${present.join(", ")})`;
  const size = job.isDeck && SIZES[listDepth];
  const look = [size && `size: calc.min(1em.to-absolute(), lit-size * ${size})`, scriptOf([list], job)].filter(Boolean);
  return embed(look.length > 0 ? `context text(${look.join(", ")}, ${code})` : code);
}

function indented(name: string, nodes: readonly Nodes[], context: Context, face = ""): string {
  const body = writeNested(nodes, nested(context));
  return context.depth >= DEEPEST || body === "" ? body : embed(`${name}(${face}${content(body)})`);
}

export const writeQuote = (nodes: readonly Nodes[], context: Context): string =>
  indented("lit-quote", nodes, context, context.job.isDeck ? 'text(style: "italic")' : "");

export function writeDefinitions({ children }: DefinitionList, context: Context): string {
  const parts = children.map((child) => {
    const inner = within(child, context);
    const markup =
      child.type === "definitionTerm"
        ? embed(`lit-term(s, ${writeTitle(child.children, inner)})`)
        : indented("lit-description", child.children, inner);
    return context.job.mark(child) + revealed(child, markup);
  });
  return parts.join("\n");
}
