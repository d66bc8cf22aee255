// Authors restyle pandoc's code through its environments and commands, or through the listings package.
import { KDE_NAMES, TOKEN_KINDS, type TokenKind } from "../../document/code-styles.ts";
import { channelsOf } from "../../document/colours.ts";
import type { Listing } from "../../document/resolved.ts";
import { themeOf } from "../../document/theme.ts";
import { environment, lines } from "./context.ts";
import type { TexJob } from "./job.ts";
import { firstStatementOf, redefinitionsOf, sizeIn } from "./restyled.ts";

const PANDOC_NAMES = /Shaded|Highlighting|shadecolor|\\[A-Z][a-zA-Z]+Tok\b/;
/** Those of pandoc's kinds of token that we do not tell apart, by the kind that each falls under. */
const OTHER_TOKENS: Record<string, string> = {
  keyword: "ControlFlow Import",
  type: "BuiltIn Extension",
  function: "Attribute",
  string: "Char SpecialChar VerbatimString SpecialString",
  constant: "BaseN Float Constant Variable",
  comment: "Documentation Annotation CommentVar Information",
  removed: "Alert Warning",
  code: "Normal Operator Other RegionMarker",
};
/** What listings calls the languages that it knows, by the names of fences where those differ. */
const LISTINGS_NAMES: Record<string, string> = {
  cpp: "C++",
  py: "Python",
  hs: "Haskell",
  shell: "bash",
  latex: "TeX",
  makefile: "make",
  ocaml: "Caml",
};
const LISTINGS_LANGUAGES =
  /^(ada|awk|bash|c|c\+\+|cobol|erlang|fortran|gnuplot|go|haskell|html|java|lisp|llvm|make|mathematica|matlab|ml|octave|pascal|perl|php|prolog|python|r|ruby|scala|sh|sql|swift|tcl|tex|verilog|vhdl|xml|xslt)$/;

const commandOf = (kind: TokenKind): string => `${KDE_NAMES[kind]}Tok`;

const isRestyled = (job: TexJob, pattern: RegExp): boolean => pattern.test(job.own.tex);

/** Defines pandoc's names, if the author's TeX uses any, so that it can redefine them. It may come before our macros. */
export function restyledCodeSettings(job: TexJob): string {
  if (!isRestyled(job, PANDOC_NAMES)) return "";
  job.needs.add("listings");
  const others = Object.entries(OTHER_TOKENS).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [`${name}Tok`, kind]),
  );
  const tokens = [...TOKEN_KINDS.map((kind) => [commandOf(kind), kind]), ...others];
  const panel = channelsOf(themeOf(job.metadata).palette.colours.panel).map((share) => Math.round(255 * share));
  return lines(
    "\\usepackage{color,fancyvrb}",
    `\\ifcsname\\string\\color\\string@shadecolor\\endcsname\\else\\definecolor{shadecolor}{RGB}{${panel}}\\fi`,
    "\\AtBeginDocument{\\colorlet{litpanel}{shadecolor}}",
    isRestyled(job, /snugshade|shadecolor/) && "\\IfFileExists{framed.sty}{\\usepackage{framed}}{}",
    !job.own.defines("Shaded") && "\\newenvironment{Shaded}{}{}",
    "\\DefineVerbatimEnvironment{Highlighting}{Verbatim}{commandchars=\\\\\\{\\}}",
    ...tokens.flatMap(([name = "", kind]) =>
      job.own.defines(name) ? [] : `\\newcommand\\${name}[1]{\\littoken{${kind}}{#1}}`,
    ),
  );
}

/** The command that sets a kind of token: the author's, if they have one. */
export function tokenCommand(kind: TokenKind, job: TexJob): string {
  return job.own.tex.includes(`\\${commandOf(kind)}`) ? `\\${commandOf(kind)}` : `\\littoken{${kind}}`;
}

/** What the author's TeX says of all code of this kind: pandoc sets code without a language as `verbatim`. */
export function restylingOf(
  { language }: Listing,
  job: TexJob,
): { size: string; isNumbered: boolean; wrap(listing: string): string } {
  const { tex } = job.own;
  const name = language === "" ? "verbatim" : "Highlighting";
  const pattern =
    language === ""
      ? /\\verbatim@font\b.*|VerbatimEnvironment\s*\{verbatim\}[\s\S]{0,300}/g
      : /\\fvset\s*\{[\s\S]{0,200}|VerbatimEnvironment\s*\{Highlighting\}[\s\S]{0,300}/g;
  const hook = new RegExp(String.raw`\\(?:AtBeginEnvironment|BeforeBeginEnvironment)\s*\{${name}\}.*`, "g");
  const set = [...(tex.match(pattern) ?? []), ...(tex.match(hook) ?? [])].map(firstStatementOf);
  const settings = [...set, ...redefinitionsOf(name, job)].join("\n");
  const size = sizeIn(settings);
  const isShaded = language !== "" && tex.includes("Shaded");
  return {
    size,
    isNumbered: /numbers\s*=\s*left/.test(settings),
    wrap: (listing) => (isShaded ? environment("Shaded", listing) : size ? `{${listing}}` : listing),
  };
}

/** With `--listings`, code is that package's to set, if the author has styles for it and the code has no steps. */
export function throughListings(listing: Listing, job: TexJob): string | undefined {
  const { language, firstNumber, role } = listing;
  const hasSteps = listing.lines.some(({ steps, stressed, dimmed }) => steps ?? stressed ?? dimmed);
  const code = listing.lines.map(({ text }) => text).join("\n");
  const styles = job.own.tex.replace(/\\lstset\{defaultdialect.*/g, "");
  if (!job.settings.listings || role !== "code" || hasSteps || !/\\lstset\b/.test(styles)) return undefined;
  // Listings cannot show its own end, and under pdflatex stops at a character that it has not been taught.
  if (/\\end\{(lstlisting|filecontents)/.test(code) || (/[^\0-\x7f]/.test(code) && !/literate\s*=/.test(styles)))
    return undefined;
  const defined = Array.from(styles.matchAll(/\\lstdefinelanguage\s*\{(.*?)\}/g), ([, name = ""]) => name);
  const name =
    defined.find((each) => each.toLowerCase() === language) ??
    (LISTINGS_LANGUAGES.test(language) ? language : LISTINGS_NAMES[language]);
  const options = [
    typeof name === "string" && `language=${name}`,
    firstNumber !== undefined && `numbers=left,firstnumber=${firstNumber}`,
  ];
  return job.throughFile(environment(`lstlisting[${options.filter(Boolean)}]`, code));
}
