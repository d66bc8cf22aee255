import { resolve } from "node:path";
import { isRawTex } from "../../document/tree.ts";
import { lines } from "./context.ts";
import { escapePath, relativePath } from "./files.ts";
import type { Job } from "./job.ts";

/** Packages that pandoc's users count on, or would name next, by what uses them. */
const PACKAGES: [use: RegExp, name: string][] = [
  [/\\begin\{tikzpicture\}|\\tikz\b|\\usetikzlibrary/, "tikz"],
  [/\\(toprule|midrule|bottomrule)\b/, "booktabs"],
  [/\\begin\{longtable\}/, "longtable"],
  [/\\begin\{lstlisting\}|\\lstinline/, "listings"],
  [/\\begin\{Verbatim\}|\\fvset|VerbatimEnvironment/, "fancyvrb"],
  [/\\captionsetup\b/, "caption"],
  [/\\(AtBeginEnvironment|apptocmd|pretocmd|patchcmd)\b/, "etoolbox"],
  [/\\mathscr\b/, "mathrsfs"],
  [/\\bm\b/, "bm"],
  [/\\(coloneqq|mathclap|xmapsto|xRightarrow)\b|\\begin\{[dr]cases\}/, "mathtools"],
];
const OWN_COMMAND = /(?<=\\(?:newcommand\*?|DeclareMathOperator\*?)\s*\{?)\\[a-zA-Z]+/g;

/** What the author's TeX counts on: packages that it does not load, and images found from the document's folder. */
export function impliedSettings(job: Job): string {
  const inBody = job.nodes.flatMap((node) => (isRawTex(node) || node.type === "formula" ? node.value : []));
  const tex = [job.variables.rawTex("header-includes"), ...inBody].join("\n");
  const isLoaded = (name: string): boolean => new RegExp(`\\\\usepackage.*[{, ]${name}[}, ]`).test(tex);
  const defined = tex.match(OWN_COMMAND)?.join(" ") ?? "";
  const missing = PACKAGES.filter(([use, name]) => use.test(tex) && !use.test(defined) && !isLoaded(name));
  const folder = relativePath(job.options, resolve(job.file.dirname ?? "."));
  return lines(
    ...missing.map(([, name]) => `\\usepackage{${name}}`),
    folder && tex.includes("\\includegraphics") && `\\graphicspath{{${escapePath(folder)}/}}`,
  );
}
