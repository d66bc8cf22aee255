import type { Element } from "hast";
import type { List, ListItem, RootContent } from "mdast";
import type { Context } from "../context.ts";
import { h, lines } from "../hast.ts";
import { revealProperties } from "./attributes.ts";
import { convertNested, within } from "./nested.ts";

const COUNTERS: Record<string, string> = {
  1: "decimal",
  a: "lower-alpha",
  A: "upper-alpha",
  i: "lower-roman",
  I: "upper-roman",
};

export function convertList({ ordered, start, label = "1.", spread, children }: List, context: Context): Element {
  const isTight = !spread && !children.some((item) => item.spread);
  const items = lines(children.map((item) => convertItem(item, isTight, within(item, context))));
  if (!ordered) return h("ul", {}, items);
  const type = /[aAiI]/.exec(label)?.[0];
  const style = label.endsWith(")")
    ? `list-style-type:lit-${COUNTERS[type ?? 1]}${label.startsWith("(") ? "-enclosed" : ""}`
    : undefined;
  return h("ol", { start: start === 1 ? undefined : (start ?? undefined), type, style }, items);
}

/** The styles of the counters with brackets, which CSS lacks. */
export function counterStyles(): string {
  const styles = Object.values(COUNTERS).flatMap((name) => [
    `@counter-style lit-${name}{system:extends ${name};suffix:") "}`,
    `@counter-style lit-${name}-enclosed{system:extends lit-${name};prefix:"("}`,
  ]);
  return styles.join("\n");
}

function convertItem(item: ListItem, isTight: boolean, context: Context): Element {
  const [first, ...rest] = item.children;
  const isBare = isTight && first?.type === "paragraph" && !first.data?.reveals;
  const children: RootContent[] = isBare ? [...first.children, ...rest] : item.children;
  const isTask = typeof item.checked === "boolean";
  return h(
    isTask ? "li.lit-task" : "li",
    revealProperties(item.data?.reveals ?? []),
    isTask && h("input", { type: "checkbox", disabled: true, checked: item.checked === true, ariaLabel: "Done" }),
    convertNested(children, context),
  );
}
