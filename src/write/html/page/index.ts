import type { Element } from "hast";
import type { Heading } from "mdast";
import type { Writer } from "../../writer.ts";
import { convert, convertFootnotes } from "../content/convert.ts";
import { type Context, prepareContext, type WebAssets } from "../context.ts";
import { h, lines, script, serialise, style } from "../hast.ts";
import { commonStyle, contentStyle, contentsList, documentOf, included, titleLines } from "../shell.ts";
import { fillTemplate } from "../template.ts";
import { accentStyle } from "../theme.ts";
import page from "./page.css?raw";
import stepperStyle from "./stepper.css?raw";
import stepper from "./stepper.js?raw";

/** A fragment with none of these reads well with no stylesheet. */
const STYLED = [
  "listing",
  "figure",
  "inlineFigure",
  "image",
  "formula",
  "columns",
  "placeholder",
  "block",
  "alternatives",
];

/** One HTML file that needs no other. */
export function pageWriter(assets: WebAssets): Writer {
  return async (tree, file, options) => {
    const surroundings = file.data.site?.surround(tree);
    const context = await prepareContext(tree, file, assets, false);
    const { nodes, settings } = context;
    const { template, codeStyle } = context.metadata;
    const headings = nodes.filter((node) => node.type === "heading");
    const hasSteps = nodes.some((node) => node.type === "alternatives" || (node.type === "figure" && node.history));
    const steps = [hasSteps && [style(stepperStyle), script(stepper, { type: "module" })], context.motion?.parts];
    const header = options.fragment || template ? undefined : headerOf(context);
    const body = [convert(tree.children, context), convertFootnotes(context)];
    const contents = settings.toc && headings.length > 0 && contentsOf(headings, context);
    if (options.fragment || template) {
      const isStyled = nodes.some((node) => STYLED.includes(node.type) || ("look" in node && node.look));
      const fragment = serialise(lines(body, isStyled && style(contentStyle(codeStyle)), steps).slice(1));
      return template && !options.fragment ? fillTemplate(template, fragment, contents, context) : fragment;
    }
    const main = lines(
      surroundings?.top,
      included("include-before", context),
      header,
      contents,
      body,
      included("include-after", context),
      surroundings?.foot,
    );
    return documentOf(
      context,
      options.name,
      [
        style([commonStyle(), contentStyle(codeStyle), page, accentStyle(context.metadata)].join("\n")),
        steps,
        surroundings?.head,
      ],
      withinKeyboardsReach(h("main", {}, main)),
    );
  };
}

/** What may scroll sideways has to take the focus. */
function withinKeyboardsReach(element: Element): Element {
  if ([element.properties.className].flat().includes("lit-wide")) element.properties.tabIndex = 0;
  for (const child of element.children) if (child.type === "element") withinKeyboardsReach(child);
  return element;
}

function headerOf(context: Context): Element | undefined {
  const { abstract } = context.metadata;
  const parts = titleLines(context);
  if (abstract) parts.push(h("div.lit-abstract", { role: "doc-abstract" }, lines(convert(abstract, context))));
  return parts.length > 0 ? h("header", {}, lines(parts)) : undefined;
}

function contentsOf(headings: Heading[], context: Context): Element {
  const title = context.settings["toc-title"];
  return h(
    "nav.lit-contents",
    { role: "doc-toc", ariaLabel: title ?? "Contents" },
    title && h("h2", {}, title),
    contentsList(headings, 3, context),
  );
}
