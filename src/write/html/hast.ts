import type { Element, ElementContent, Properties, RootContent, Text } from "hast";
import { toHtml } from "hast-util-to-html";
// It declares the `raw` node.
import type {} from "mdast-util-to-hast";
import { withLongStringsApart } from "./long-strings.ts";

/** Strings are text. Whatever is false or missing is left out. */
export type Content = ElementContent | string | false | undefined | readonly Content[];

export const text = (value: string): Text => ({ type: "text", value });
/** Markup that is passed on as it is: the author's own HTML, or the output of the SVG backend. */
export const raw = (value: string): ElementContent => ({ type: "raw", value });

export function nodesOf(content: Content, into: ElementContent[] = []): ElementContent[] {
  if (Array.isArray(content)) for (const part of content) nodesOf(part, into);
  else if (content) into.push(typeof content === "string" ? text(content) : (content as ElementContent));
  return into;
}

/** An element. Classes may follow the tag's name, as in `div.lit-block`. */
export function h(selector: string, properties: Properties = {}, ...content: Content[]): Element {
  const [tagName = "div", ...classes] = selector.split(".");
  const element: Element = { type: "element", tagName, properties: {}, children: nodesOf(content) };
  return addProperties(element, { className: classes }, properties);
}

const classesIn = (value: Properties[string]): string[] =>
  Array.isArray(value) ? value.map(String) : value ? [String(value)] : [];

/** Classes and styles add up; other properties replace. */
export function addProperties(element: Element, ...additions: Properties[]): Element {
  const { properties } = element;
  for (const addition of additions) {
    for (const name in addition) {
      const value = addition[name];
      if (value === undefined) continue;
      if (name !== "className")
        properties[name] = name === "style" && properties.style ? `${properties.style};${value}` : value;
      else if (classesIn(value).length > 0)
        properties.className = [...classesIn(properties.className), ...classesIn(value)];
    }
  }
  return element;
}

/** Each node on a line of its own. */
export const lines = (...content: Content[]): ElementContent[] =>
  nodesOf([nodesOf(content).map((node) => ["\n", node]), "\n"]);

/** These two hold text that HTML never decodes, so what would end them is spelt in their own language. */
export const style = (css: string): Element => h("style", {}, css.replace(/<\/(style)/gi, "<\\/$1"));
export const script = (code: string, properties?: Properties): Element =>
  h("script", properties, code.replace(/<(\/script|!--)/gi, "\\x3C$1"));

export const cssUrl = (url: string): string => `url("${url.replace(/["\\\p{Cc}]/gu, encodeURIComponent)}")`;

export function serialise(children: RootContent[]): string {
  const characterReferences = { useNamedReferences: true };
  return withLongStringsApart(children, (tree) => toHtml(tree, { allowDangerousHtml: true, characterReferences }));
}
