import type { Blockquote, List, ListItem } from "mdast";
import type { DefinitionList } from "../../document/syntax.ts";
import { type Context, environment, lines, narrowed } from "./context.ts";
import { writeHeading } from "./inlines.ts";
import { writeNested } from "./nested.ts";
import { restylesQuotes } from "./restyled.ts";
import { itemOverlay, revealBlock, within } from "./reveals.ts";

/** Beamer's own lists go this deep, and ours take over from there. */
const DEEPEST_NATIVE = 3;
/** Past this, nothing is indented further: TeX allows only so many open groups. */
const DEEPEST = 12;
const INDENT = 18;
/** In a shorter line, only an outermost list has room for the class's indentation. */
const NARROWEST_NATIVE = 100;
const COUNTERS: Record<string, string> = { 1: "arabic", a: "alph", A: "Alph", i: "roman", I: "Roman" };

const nested = (context: Context): Context => ({
  ...narrowed(context, context.width > NARROWEST_NATIVE ? context.width - INDENT : context.width),
  depth: context.depth + 1,
});

export function writeList(list: List, context: Context): string {
  if (list.children.length === 0) return "";
  const start = list.start ?? 1;
  const outgrowsLetters = /a/i.test(list.label ?? "") && start + list.children.length > 27;
  const isNative =
    context.listDepth < DEEPEST_NATIVE &&
    context.depth < DEEPEST &&
    (context.depth === 0 || context.width > NARROWEST_NATIVE);
  const inner = { ...nested(context), listDepth: context.listDepth + Number(isNative) };
  const labelOf = (item: ListItem, index: number): string | undefined => {
    if (typeof item.checked === "boolean") return item.checked ? "\\litdone" : "\\(\\square\\)";
    if (isNative) return undefined;
    if (!list.ordered) return context.depth < DEEPEST_NATIVE ? "\\textendash" : "\\(\\cdot\\)";
    return (outgrowsLetters ? "1." : (list.label ?? "1.")).replace(
      /[1aAiI]/,
      (style) => `\\litcount{${COUNTERS[style]}}{${start + index}}`,
    );
  };
  const items = list.children.map((item, index) => {
    const label = labelOf(item, index);
    const body = writeNested(item.children, within(item, inner)) || "\\mbox{}";
    if (context.depth >= DEEPEST) return revealBlock(item, `\\litlabel{${label}} ${body}`);
    const command = `\\item${itemOverlay(item)}${label === undefined ? "" : `[\\litlabel{${label}}]`}`;
    return `${context.job.mark(item)}${command} ${body}`;
  });
  if (context.depth >= DEEPEST) return items.join("\n\n");
  const isTight = !list.spread && !list.children.some((item) => item.spread);
  const spacing = isTight ? "\\tightlist" : context.job.isDeck && "\\litlooselist";
  const body = (setUp?: string): string => lines(setUp, spacing, items.join("\n"));
  if (!isNative) return environment("litlist{1.4em}", body());
  if (!list.ordered) return environment("itemize", body());
  const given = outgrowsLetters || list.label === "1." ? undefined : list.label;
  const hasEnumitem = context.job.own.loads("enumitem");
  const label = given
    ? `[${hasEnumitem ? `label=${given.replace(/[1aAiI]/, (style) => `\\${COUNTERS[style]}*`)}` : given}]`
    : "";
  return environment(`enumerate${label}`, body(start === 1 ? undefined : `\\litstart{${start}}`));
}

function indented(opening: string, body: string, context: Context): string {
  return context.depth >= DEEPEST || body === "" ? body : environment(opening, `\\item\\relax ${body}`);
}

export function writeQuote(quote: Pick<Blockquote, "children">, context: Context): string {
  const body = writeNested(quote.children, nested(context));
  const isAuthors = body !== "" && context.depth < DEEPEST_NATIVE && restylesQuotes(context.job);
  return isAuthors ? environment("quote", `\\relax ${body}`) : indented("litquote", body, context);
}

export function writeDefinitions({ children }: DefinitionList, context: Context): string {
  const parts = children.map((child) => {
    const inner = within(child, context);
    const tex =
      child.type === "definitionTerm"
        ? `\\litterm{${writeHeading(child.children, inner, 1.1)}}`
        : indented("litdescription", writeNested(child.children, nested(inner)), context);
    return context.job.mark(child) + revealBlock(child, tex);
  });
  return parts.join("\n");
}
