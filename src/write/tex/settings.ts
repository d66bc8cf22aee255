// The variables that decks and articles share.
import type { PhrasingContent } from "mdast";
import { nameOf, type Place } from "../../document/place.ts";
import { plainText } from "../plain-text.ts";
import type { Variables } from "../variables.ts";
import { escapePdfString } from "./characters.ts";
import { type Context, lines } from "./context.ts";
import { impliedSettings } from "./implied.ts";
import type { Job } from "./job.ts";

/** Languages whose captions and dates babel can spell with Latin Modern alone. */
const LANGUAGES = "af ca cs cy da de en eo es et eu fi fr ga gl hr hu id is it lt lv nb nl nn pl pt ro sk sl sq sv tr";
const SYSTEM_FONTS = ["mainfont", "sansfont", "monofont"];

export function documentClass(name: string, variables: Variables, own: (string | false | undefined)[]): string {
  const options = [...own, variables.with("fontsize", (size) => size.replace(/^\d+$/, "$&pt"))].filter(Boolean);
  const all = [...options, ...variables.list("classoption")];
  return lines(
    "% Written by lit-diagrams. Change the source, not this file.",
    variables.with("hyperrefoptions", () => `\\PassOptionsToPackage{${variables.list("hyperrefoptions")}}{hyperref}`),
    variables.flag("colorlinks", hasLinkColours(variables)) &&
      "\\PassOptionsToPackage{dvipsnames,svgnames,x11names}{xcolor}",
    ...earlyOptions(variables),
    `\\documentclass${all.length > 0 ? `[${all.join(",")}]` : ""}{${name}}`,
  );
}

/** The options that the author gives to packages that are loaded before their turn, which would otherwise clash. */
function earlyOptions(variables: Variables): string[] {
  const uses = variables
    .rawTex("header-includes")
    .matchAll(/^[^%\n]*\\usepackage\[(.*?)\]\{(xcolor|hyperref|graphicx|amsmath)\}/gm);
  return Array.from(uses, ([, options, name]) => `\\PassOptionsToPackage{${options}}{${name}}`);
}

/** Lets settings meant for pandoc's listings pass without effect. */
function pandocListings({ variables }: Job): string {
  const tex = variables.rawTex("header-includes");
  const isUndefined = (name: string): boolean => tex.includes(name) && !tex.includes(`\\newenvironment{${name}}`);
  return ["Shaded", "Highlighting"]
    .filter(isUndefined)
    .map((name) => `\\newenvironment{${name}}{}{}`)
    .join("");
}

const LINK_COLOURS = { linkcolor: "Maroon", filecolor: "Maroon", citecolor: "Blue", urlcolor: "Blue" };
const hasLinkColours = (variables: Variables): boolean =>
  Object.keys(LINK_COLOURS).some((name) => variables.text(name));

export function fontSettings(job: Job): string {
  const { variables } = job;
  const system = SYSTEM_FONTS.map((name) =>
    variables.with(
      name,
      (font) => `  \\IfFontExistsTF{${font}}{\\set${name}${variables.options(`${name}options`)}{${font}}}{}`,
    ),
  );
  const maths = variables.with(
    "mathfont",
    (font) => `  \\usepackage{unicode-math}\\setmathfont${variables.options("mathfontoptions")}{${font}}`,
  );
  const family = variables.with(
    "fontfamily",
    (name) => `\\usepackage${variables.options("fontfamilyoptions")}{${name}}`,
  );
  const chosen = lines(...system, maths);
  return lines(
    fromVariable(job, "fontfamily", family),
    chosen && `\\ifPDFTeX\\else\n  \\usepackage{fontspec}\n${chosen}\n\\fi`,
    variables.with("linestretch", (factor) => `\\linespread{${factor}}`),
  );
}

function language({ variables }: Job): string | undefined {
  const [code = ""] = variables.text("lang")?.toLowerCase().split(/[-_]/) ?? [];
  if (!LANGUAGES.split(" ").includes(code) || variables.text("lang") === "en") return undefined;
  if (/babel|polyglossia/.test(variables.rawTex("header-includes"))) return undefined;
  const name = new Intl.DisplayNames("en", { type: "language" }).of(code)?.split(" ")[0]?.toLowerCase();
  return `\\IfFileExists{babel-${code}.ini}{\\usepackage{babel}\\babelprovide[import=${code},main]{${name}}}{}`;
}

/** `linkColour` is for links unless the front matter says otherwise. Call this after the body has been written. */
export function closingSettings(job: Job, linkColour: string): string {
  const { variables, metadata } = job;
  const properties = {
    pdftitle: plainText(metadata.title ?? []),
    pdfauthor: metadata.authors.map(plainText).join(", "),
    pdfsubject: variables.text("subject"),
    pdfkeywords: variables.list("keywords").join(", "),
    pdflang: variables.text("lang"),
    pdfcreator: "lit-diagrams",
  };
  const entries = Object.entries(properties).flatMap(([key, value]) =>
    value ? `${key}={${escapePdfString(value)}}` : [],
  );
  // Hyperref's own bookmarks take a second run.
  const hasSections = job.tree.children.some((node) => node.type === "heading");
  const isColoured = variables.flag("colorlinks", hasLinkColours(variables));
  const colours = Object.entries(LINK_COLOURS).map(([key, usual]) => `${key}=${variables.text(key) ?? usual}`);
  return lines(
    language(job),
    impliedSettings(job),
    pandocListings(job),
    `\\hypersetup{${[isColoured ? `colorlinks,${colours}` : "pdfborder={0 0 0}", ...entries].join(",")}}`,
    !isColoured && variables.flag("colorlinks", true) && `\\def\\litlink{\\textcolor{${linkColour}}}`,
    included(job, "header-includes"),
    ...job.definitions.preamble.values(),
    hasSections && "\\IfFileExists{bookmark.sty}{\\usepackage{bookmark}}{}",
  );
}

/** The raw TeX of a variable. */
export function included(job: Job, name: string): string {
  const tex = job.variables.rawTex(name);
  job.characters.declare(tex, job.metadata.places[name] ?? { type: "root" }, job.context(0).face);
  return tex && `${markLines(tex, job.metadata.places[name], job)}\n${job.origins.mark(undefined)}%`;
}

/** YAML keeps no place for each line of a value, so the lines are looked for below its key. */
function markLines(tex: string, key: Place | undefined, { file, origins }: Job): string {
  if (key?.file !== nameOf(file)) return origins.mark(key) + tex;
  const source = String(file).split("\n");
  let latest = key.line - 1;
  return tex.replace(/^.*\S.*$/gm, (text) => {
    const found = source.findIndex((line, index) => index >= latest && line.includes(text.trim()));
    if (found < 0) return origins.mark(key) + text;
    latest = found;
    return origins.mark({ ...key, line: found + 1, column: (source[found]?.indexOf(text.trim()) ?? 0) + 1 }) + text;
  });
}

/** Makes the lines that a variable gives TeX come from that variable. */
const fromVariable = ({ origins, metadata }: Job, name: string, tex: string | undefined): string | undefined =>
  tex && origins.mark(metadata.places[name]) + tex + origins.mark(undefined);

/** The title, with `thanks` as its footnote. */
export function titleWithThanks({ metadata, variables }: Job): PhrasingContent[] | undefined {
  const value = variables.text("thanks");
  if (!metadata.title || value === undefined) return metadata.title;
  return [
    ...metadata.title,
    { type: "footnote", children: [{ type: "paragraph", children: [{ type: "text", value }] }] },
  ];
}

/** The text of a variable, or nothing. */
export function variableText({ job, face }: Context, name: string): string | undefined {
  const place = job.metadata.places[name] ?? job.placeOf({ type: "root" });
  return job.variables.with(name, (text) => job.characters.escape(text, place, face));
}
