// With `--natbib` or `--biblatex`, the list of references is TeX's to make.
import { extname } from "node:path";
import { addDependency } from "../../../document/messages.ts";
import { startOfFile } from "../../../document/place.ts";
import { findFile, resourceFolders } from "../../../document/resources.ts";
import { relativePath } from "../../paths.ts";
import { type Context, environment, lines, optionList } from "../context.ts";
import { writeText } from "../inlines.ts";
import type { TexJob } from "../job.ts";

/** By their paths from the output. A name that leads to no file here may be one that TeX can find. */
export function bibliographyFiles({ settings, metadata, file, options }: TexJob): string[] {
  const at = metadata.places.bibliography ?? startOfFile(file);
  return settings.bibliography.map((name) => {
    const found = findFile(
      [extname(name) ? name : `${name}.bib`],
      at,
      resourceFolders(settings["resource-path"], file),
      file,
    );
    if (found) addDependency(file, found.path);
    return found ? relativePath(options, found.path) : name;
  });
}

export const uncitedKeys = ({ settings }: TexJob): string[] =>
  settings.nocite.join().match(/(?<=@)[\w*][\w:./+-]*/g) ?? [];

const STYLING =
  /\\(defbib\w+|(re)?newbibmacro|At(Every|Next)(Bib|Cite)\w*|Declare(Field|Name|Cite|Source|Label|Sorting|Bibliography)\w*|DefineBibliography\w+|ExecuteBibliographyOptions|addbibresource|setcitestyle|bibpunct|bib(font|sep|itemsep|hang))\b/;

/** Whether the author's preamble styles citations without loading their package, which then has to come before it. */
export const countsOnCitationPackage = ({ setUp }: TexJob): boolean =>
  STYLING.test(setUp.tex) && !/\{(biblatex|natbib)\}/.test(setUp.tex);

export function citationPackage(job: TexJob): string | undefined {
  const { "cite-method": method, "biblio-style": style, natbiboptions, biblatexoptions } = job.settings;
  if (method !== "natbib" && method !== "biblatex") return undefined;
  const options = method === "natbib" ? natbiboptions : [...(style ? [`style=${style}`] : []), ...biblatexoptions];
  const tex = lines(
    `\\litneeds${optionList(options)}{${method}}`,
    method === "natbib" &&
      !job.own.tex.includes("\\bibliographystyle") &&
      `\\bibliographystyle{${style ?? "plainnat"}}`,
    ...(method === "biblatex" ? bibliographyFiles(job).map((name) => `\\addbibresource{${name}}`) : []),
  );
  return job.fromKey("cite-method", tex);
}

export function referenceList(context: Context): string | undefined {
  const { job } = context;
  const method = job.settings["cite-method"];
  const files = bibliographyFiles(job).map((name) => name.replace(/\.bib$/, ""));
  if (method !== "biblatex" && (method !== "natbib" || files.length === 0)) return undefined;
  const title = writeText("reference-section-title", context);
  const keys = uncitedKeys(job);
  const heading = job.isDeck ? "[heading=none]" : title ? `[title={${title}}]` : "";
  const list = lines(
    keys.length > 0 && `\\nocite{${keys}}`,
    method === "natbib" &&
      (job.isDeck ? "\\def\\bibsection{}\\providecommand\\newblock{}" : title && `\\def\\refname{${title}}`),
    method === "natbib" ? `\\bibliography{${files}}` : `\\printbibliography${heading}`,
  );
  return job.fromKey(
    "cite-method",
    job.isDeck ? environment(`frame[allowframebreaks]${title ? `{${title}}` : ""}`, list) : list,
  );
}
