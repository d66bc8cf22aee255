// What the author's TeX counts on without saying so, because pandoc's preamble offers it.
import { isAbsolute, resolve } from "node:path";
import { resourceFolders } from "../../../document/resources.ts";
import { TexSetUp } from "../../../document/tex-macros/set-up.ts";
import { isRawTex } from "../../../document/tree.ts";
import { relativePath } from "../../paths.ts";
import { lines } from "../context.ts";
import { escapePath } from "../files.ts";
import type { TexJob } from "../job.ts";
import listLabels from "../macros/beamer-enumitem.tex?raw";
import { withInternals } from "./pieces.ts";

/** Each package with the commands and environments that call for it, and with those that stand in for it. */
const PACKAGES: [name: string, uses: string, rivals?: string[]][] = [
  [
    "fontspec",
    "setmainfont setsansfont setmonofont setromanfont newfontfamily newfontface fontspec defaultfontfeatures",
    ["mathspec"],
  ],
  ["unicode-math", "setmathfont symbf symup symit symbb symcal", ["mathspec"]],
  ["xeCJK", "setCJKmainfont setCJKsansfont setCJKmonofont", ["ctex"]],
  ["babel", "foreignlanguage selectlanguage otherlanguage babelprovide babelfont", ["polyglossia"]],
  ["[utf8]inputenc", "inputencoding"],
  ["tikz", "tikzpicture tikz usetikzlibrary tikzset"],
  ["pgfpages", "pgfpagesuselayout pgfpageslogicalpageoptions"],
  ["array", "newcolumntype arraybackslash extrarowheight"],
  ["booktabs", "toprule midrule bottomrule cmidrule addlinespace"],
  ["longtable", "longtable LTleft LTpre LTpost"],
  ["footnotehyper", "makesavenoteenv savenotes", ["footnote"]],
  ["multirow", "multirow"],
  ["calc", "real widthof heightof"],
  ["listings", "lstlisting lstinline lstset lstdefinestyle lstdefinelanguage lstinputlisting lstnewenvironment"],
  [
    "fancyvrb",
    "Verbatim BVerbatim Verb fvset VerbatimInput VerbatimFootnotes DefineVerbatimEnvironment RecustomVerbatimEnvironment",
  ],
  ["framed", "snugshade shaded framed"],
  ["caption", "captionsetup captionof DeclareCaptionFormat DeclareCaptionLabelFormat"],
  [
    "etoolbox",
    "apptocmd pretocmd patchcmd AtEndPreamble AfterEndEnvironment BeforeBeginEnvironment AtBeginEnvironment",
  ],
  ["setspace", "setstretch singlespacing onehalfspacing doublespacing spacing"],
  ["[normalem]ulem", "sout uline uwave xout"],
  ["soul", "hl st ul"],
  ["microtype", "textls microtypesetup DisableLigatures UseMicrotypeSet"],
  // Not its short names, which a package of the author's may define.
  ["siunitx", "SI SIrange SIlist qtyrange qtylist sisetup", ["SIunits"]],
  ["csquotes", "enquote blockquote"],
  ["bookmark", "bookmark bookmarksetup"],
  ["mathrsfs", "mathscr", ["unicode-math"]],
  ["bm", "bm", ["unicode-math"]],
  ["mathtools", "coloneqq mathclap xmapsto xRightarrow dcases rcases", ["unicode-math"]],
];

const NAMES: Record<string, string> = {
  tightlist: "\\providecommand\\tightlist{\\littightlist}",
  passthrough: "\\providecommand\\passthrough[1]{#1}",
  pandocbounded: "\\providecommand\\pandocbounded[1]{\\litnarrow{#1}}",
  maxwidth: "\\providecommand\\maxwidth{\\litatmost{Gin@nat@width}\\linewidth}",
  maxheight: "\\providecommand\\maxheight{\\litatmost{Gin@nat@height}\\textheight}",
  cslhangindent: "\\newlength\\cslhangindent",
  CSLReferences: "\\newenvironment{CSLReferences}[2]{}{}",
};

/** The author's TeX, wherever it stands. A template brings the packages for its own. */
export function authorsTex(job: TexJob): TexSetUp {
  const inBody = job.nodes.flatMap((node) => (isRawTex(node) || node.type === "formula" ? node.value : []));
  const around = [...job.settings["include-before"], ...job.settings["include-after"]].map(({ tex }) => tex);
  return new TexSetUp([job.setUp.tex, ...around, ...inBody].join("\n"));
}

/** The packages and names that the author's TeX uses, and neither loads nor defines. */
export function impliedSettings(job: TexJob): string {
  const { own } = job;
  const inTemplate = wordsIn(job.metadata.template?.source ?? "");
  const words = wordsIn(own.tex);
  const isWanted = (name: string): boolean => words.has(name) && !own.defines(name);
  const packages = PACKAGES.flatMap(([written, uses, rivals = []]) => {
    const [, options = "", name = ""] = /^(\[.*\])?(.*)/.exec(written) ?? [];
    const isUsed = uses.split(" ").some((use) => isWanted(use) && !inTemplate.has(use));
    // A theme that we cannot see may have loaded it, with other options.
    return isUsed && !own.loads(name, ...rivals) ? `\\litneeds${options}{${name}}` : [];
  });
  const hasTable = job.nodes.some(({ type }) => type === "table");
  return lines(
    ...packages,
    // Under XeTeX and LuaTeX pandoc loads unicode-math, which has double-struck digits and small letters.
    /\\mathbb\s*\{\s*[\da-z]/.test(own.tex) &&
      !own.loads("unicode-math", "mathspec", "bm", "bbold") &&
      !words.has("bm") &&
      !job.metadata.template &&
      "\\ifPDFTeX\\else\\litneeds{unicode-math}\\fi",
    hasTable && own.tex.trim() !== ""
      ? "\\litneeds{calc}"
      : /[>m]\s*\{.*\}/.test(columnsIn(own.tex)) && "\\litneeds{array}",
    job.isDeck && own.loads("enumitem") && withInternals(listLabels),
    ...Object.entries(NAMES).flatMap(([name, definition]) => (isWanted(name) ? definition : [])),
    !job.isDeck && isWanted("alert") && "\\AtBeginDocument{\\providecommand\\alert{\\textcolor{litalert}}}",
    /\\(if)?bibliography(true|false|\b(?!\s*\{))/.test(own.tex) &&
      !own.defines("ifbibliography") &&
      "\\newif\\ifbibliography",
    ...Array.from(job.tree.data?.uncertainCommands ?? [], (name) => `\\lituncertain{${name}}`),
  );
}

const wordsIn = (tex: string): Set<string> => new Set(tex.match(/(?<=\\|\\begin\{|[eE]nvironment\{)[a-zA-Z]+/g));

const columnsIn = (tex: string): string => tex.match(/\\begin\{tabular\}.*/g)?.join("\n") ?? "";

/**
 * Lets TeX find pictures where we would, from the output's folder, or from the working directory as pandoc's Makefiles
 * have it. It comes after the author's own `\graphicspath`.
 */
export function searchSettings({ own, settings, file, options, images }: TexJob): string {
  const fromOutput = (folder: string): string => relativePath(options, resolve(file.cwd, folder));
  const bases = resourceFolders(settings["resource-path"], file).map(fromOutput);
  const below = own.graphicsPath.filter((folder) => !isAbsolute(folder));
  const folders = /\\includegraphics|\\pgfdeclareimage/.test(own.tex)
    ? bases.filter(Boolean).flatMap((base) => [`${base}/`, ...below.map((folder) => `${base}/${folder}`)])
    : [];
  const outputFolder = relativePath({ ...options, outputFolder: file.cwd }, options.outputFolder);
  if (outputFolder && images.size > 0) folders.push(`${outputFolder}/`);
  return folders.length > 0
    ? `\\litgraphicspath{${[...new Set(folders)].map((folder) => `{${escapePath(folder)}}`).join("")}}`
    : "";
}
