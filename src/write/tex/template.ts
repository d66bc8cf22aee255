// Fills in the author's template, which has the say over the class, the fonts, the theme and the title page.
import type { PhrasingContent } from "mdast";
import { isInline } from "../../document/idioms/build.ts";
import { startOfFile } from "../../document/place.ts";
import { findImage } from "../../document/resources.ts";
import type { Value } from "../../document/template/pipes.ts";
import { renderTemplate } from "../../document/template/render.ts";
import { relativePath } from "../paths.ts";
import { plainText } from "../plain-text.ts";
import { type OwnTemplate, templateVariables } from "../template-variables.ts";
import { escapePdfString } from "./characters.ts";
import { type Context, lines } from "./context.ts";
import { writeTitle } from "./inlines.ts";
import type { TexJob } from "./job.ts";
import { writeNested } from "./nested.ts";
import { bibliographyFiles, uncitedKeys } from "./preamble/bibliography.ts";
import { authorsPreamble } from "./preamble/closing.ts";
import { fontSettings } from "./preamble/fonts.ts";
import { included } from "./preamble/includes.ts";
import { babelNameOf } from "./preamble/language.ts";
import { hasColouredLinks, linkColours } from "./preamble/links.ts";
import { restyledCodeSettings } from "./restyled-code.ts";

const PICTURES = ["logo", "titlegraphic", "background-image"] as const;
/** Stands for our preamble until all is written that it has to serve. */
const OURS = "\uFDD1";

export function fillTemplate(template: OwnTemplate, body: string, context: Context): string {
  const { job } = context;
  job.needs.delete("fonts");
  job.needs.add("withTemplate");
  job.pictures.keep = true;
  const variables = templateVariables(template, job.metadata, job.file, (prose) =>
    prose.every(isInline) ? writeTitle(prose as PhrasingContent[], context) : writeNested(prose, context),
  );
  const pictures = job.withSetUp("");
  // The option would make beamer skip what we write between frames.
  const skipsText = job.isDeck && template.source.includes("ignorenonframetext");
  const own = { ...writersVariables(job), body: skipsText ? lines("\\mode<all>", body, "\\mode*") : body };
  for (const [name, value] of Object.entries(own)) if (value !== undefined) variables.set(name, value);
  if (!variables.has("documentclass")) variables.set("documentclass", job.isDeck ? "beamer" : "article");
  // A template restyles code right after this variable, which is long before `header-includes`.
  const codeNames = restyledCodeSettings(job);
  if (codeNames) variables.set("highlighting-macros", codeNames);
  const [links, authors] = [linkColours(job).definitions, authorsPreamble(job)];
  const partials = { "fonts.latex": "\\usepackage{iftex}", "font-settings.latex": fontSettings(job) };
  const marked = (text: string, place: OwnTemplate["place"]): string =>
    text
      .split("\n")
      .map((line, index) =>
        line === "" ? "" : job.origins.mark({ ...place, line: place.line + index, column: 1 }) + line,
      )
      .join("\n");
  const filled = renderTemplate(template, { variables, partials, marked }, job.file);
  const preamble = lines(
    job.origins.mark(undefined) + job.macros(),
    pictures && `\\AtBeginDocument{${pictures}\n}`,
    links,
    !filled.includes(codeNames) && codeNames,
    authors,
  );
  // A template that has no place for `header-includes` gets them at the end of its preamble.
  const at = filled.includes(OURS) ? filled.indexOf(OURS) : filled.search(/(?<=^[^%\n]*)\\begin\s*\{document\}/m);
  if (at < 0) return filled;
  return `${filled.slice(0, at)}${preamble}\n${filled.slice(at).replaceAll(OURS, "")}`;
}

/** What pandoc's writer would add to the document's keys. */
function writersVariables(job: TexJob): Record<string, Value> {
  const { settings, metadata, nodes, isDeck } = job;
  const has = (type: string): boolean => nodes.some((node) => node.type === type);
  const method = settings["cite-method"];
  const pictures = PICTURES.map((key) => {
    const paths = settings[key].map((name) => {
      const path = findImage(name, metadata.places[key] ?? startOfFile(job.file), metadata, job.file);
      return path ? relativePath(job.options, path) : name;
    });
    return [key, paths.length > 1 ? paths : paths[0]];
  });
  return {
    ...Object.fromEntries(pictures),
    ...linkColours(job).names,
    "header-includes": [OURS],
    "include-before": [included(job, "include-before")].filter(Boolean),
    "include-after": [included(job, "include-after")].filter(Boolean),
    beamer: isDeck,
    "section-titles": isDeck && settings["section-titles"] !== false,
    "title-meta": escapePdfString(plainText(metadata.title ?? [])),
    "author-meta": escapePdfString(metadata.authors.map(plainText).join("; ")),
    "date-meta": escapePdfString(plainText(metadata.date ?? [])),
    "babel-lang": babelNameOf(settings.lang),
    fontsize: settings.fontsize === undefined ? undefined : `${settings.fontsize}pt`,
    aspectratio: settings.aspectratio,
    classoption: settings.classoption,
    colorlinks: hasColouredLinks(settings),
    tables: has("table"),
    graphics: has("image") || has("figure"),
    strikeout: has("delete"),
    natbib: method === "natbib",
    biblatex: method === "biblatex",
    bibliography: bibliographyFiles(job),
    "nocite-ids": method === "natbib" || method === "biblatex" ? uncitedKeys(job) : undefined,
  };
}
