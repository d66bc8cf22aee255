import type { Element } from "hast";
import type { Heading } from "mdast";
import { hasClass } from "../../../document/tree.ts";
import type { Writer } from "../../writer.ts";
import common from "../common.css?raw";
import { convert, convertFootnotes } from "../content/convert.ts";
import { type Context, prepareContext, type WebAssets } from "../context.ts";
import { h, lines, script, serialise, style } from "../hast.ts";
import { contentStyle, contentsList, documentOf, included, titleLines } from "../shell.ts";
import page from "./page.css?raw";
import stepperStyle from "./stepper.css?raw";
import stepper from "./stepper.js?raw";

/** A fragment with none of these reads well with no stylesheet. */
const STYLED = ["listing", "figure", "inlineFigure", "image", "formula", "columns"];

export const pageStyle = (): string => [common, contentStyle(), page].join("\n");

/** One HTML file that needs no other. */
export function pageWriter(assets: WebAssets): Writer {
  return async (tree, file, options) => {
    const surroundings = file.data.site?.surround(tree);
    const context = await prepareContext(tree, file, assets, false);
    const { nodes, variables } = context;
    const headings = nodes.filter((node) => node.type === "heading");
    if (variables.flag("numbersections")) numberHeadings(headings);
    const hasSteps = nodes.some((node) => node.type === "figure" && node.history);
    const steps = hasSteps && [style(stepperStyle), script(stepper, { type: "module" })];
    const header = options.fragment ? undefined : headerOf(context);
    const body = [convert(tree.children, context), convertFootnotes(context)];
    if (options.fragment) {
      const styles = nodes.some((node) => STYLED.includes(node.type)) && style(contentStyle());
      return serialise(lines(body, styles, steps).slice(1));
    }
    const contents = variables.flag("toc") && headings.length > 0 && contentsOf(headings, context);
    const main = lines(
      surroundings?.top,
      included("include-before", context),
      header,
      contents,
      body,
      included("include-after", context),
    );
    return documentOf(context, options.name, [style(pageStyle()), steps, surroundings?.head], h("main", {}, main));
  };
}

function headerOf(context: Context): Element | undefined {
  const { abstract } = context.metadata;
  const parts = titleLines(context);
  if (abstract) parts.push(h("div.lit-abstract", { role: "doc-abstract" }, lines(convert(abstract, context))));
  return parts.length > 0 ? h("header", {}, lines(parts)) : undefined;
}

function contentsOf(headings: Heading[], context: Context): Element {
  const title = context.variables.text("toc-title");
  return h("nav.lit-contents", { role: "doc-toc" }, title && h("h2", {}, title), contentsList(headings, 3, context));
}

function numberHeadings(headings: Heading[]): void {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  let counts: number[] = [];
  for (const heading of headings) {
    if (hasClass(heading, "unnumbered") || hasClass(heading, "unlisted")) continue;
    const level = heading.depth - top;
    counts = Array.from({ length: level + 1 }, (_, index) => (counts[index] ?? 0) + Number(index === level));
    heading.children.unshift({ type: "text", value: `${counts.join(".")}\u2002` });
  }
}
