import { escapeXml } from "../../backends/svg/markup.ts";
import type { Value } from "../../document/template/pipes.ts";
import { renderTemplate } from "../../document/template/render.ts";
import { plainText } from "../plain-text.ts";
import { type OwnTemplate, templateVariables } from "../template-variables.ts";
import { convert } from "./content/convert.ts";
import type { Context } from "./context.ts";
import { type Content, nodesOf, serialise } from "./hast.ts";
import { included } from "./shell.ts";

/** The author's page around a body that brings its own styles, as a fragment does. */
export function fillTemplate(template: OwnTemplate, body: string, contents: Content, context: Context): string {
  const { metadata, settings, file } = context;
  const variables = templateVariables(template, metadata, file, (prose) => serialise(convert(prose, context)));
  const listOf = (content: Content): string[] => nodesOf(content).map((node) => serialise([node]));
  const own: Record<string, Value> = {
    body,
    "header-includes": listOf(included("header-includes", context)),
    "include-before": listOf(included("include-before", context)),
    "include-after": listOf(included("include-after", context)),
    "table-of-contents": listOf(contents).join(""),
    toc: listOf(contents).join(""),
    pagetitle: escapeXml(settings.pagetitle ?? plainText(metadata.title ?? [])),
    "author-meta": metadata.authors.map((author) => escapeXml(plainText(author))),
    "date-meta": escapeXml(plainText(metadata.date ?? [])),
  };
  return renderTemplate(template, { variables: new Map([...variables, ...Object.entries(own)]) }, file);
}
