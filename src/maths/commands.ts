// What LaTeX and its usual packages know, and MathJax does not.
import { Configuration } from "mathjax-full/js/input/tex/Configuration.js";
import { CommandMap } from "mathjax-full/js/input/tex/SymbolMap.js";
import type { ParseInput } from "mathjax-full/js/input/tex/Types.js";

export type TexParser = ParseInput[0];

const inText = (characters: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(characters).map(([name, character]) => [name, `\\textrm{${character}}`]));

/** Each is its replacement, or that with the count of its arguments and the default of an optional one. */
export const MACROS = {
  bm: ["\\boldsymbol{#1}", 1],
  symbf: ["\\boldsymbol{#1}", 1],
  mathbbm: ["\\mathbb{#1}", 1],
  mathds: ["\\mathbb{#1}", 1],
  emph: ["\\textit{#1}", 1],
  textsl: ["\\textit{#1}", 1],
  textmd: ["\\textrm{#1}", 1],
  textsuperscript: ["\\textrm{$^{\\textrm{#1}}$}", 1],
  textsubscript: ["\\textrm{$_{\\textrm{#1}}$}", 1],
  intertext: ["\\text{#1}\\\\", 1],
  alert: ["{\\color[RGB]{194,65,12}#1}", 1],
  sfrac: ["{}^{#1}\\!/\\!{}_{#2}", 2],
  nicefrac: ["{}^{#1}\\!/\\!{}_{#2}", 2],
  llbracket: "[\\![",
  rrbracket: "]\\!]",
  coloneq: "\\coloneqq",
  bigsqcap: "\\mathop{\\Large\\sqcap}",
  slash: "/",
  KaTeX: "\\mathrm{K\\kern-.17em\\raise.2em{\\scriptstyle A}\\kern-.15em}\\TeX",
  footnotesize: "\\small",
  toprule: "\\hline",
  midrule: "\\hline",
  bottomrule: "\\hline",
  cline: ["\\hline", 1],
  ...inText({ dag: "†", ddag: "‡", P: "¶", pounds: "£", euro: "€", copyright: "©", ss: "ß", o: "ø", O: "Ø" }),
  ...inText({ l: "ł", L: "Ł", ae: "æ", AE: "Æ", oe: "œ", OE: "Œ", aa: "å", AA: "Å" }),
  // These change nothing in a formula that is set whole.
  ...Object.fromEntries(
    "xspace qedhere protect relax allowbreak nobreak displaybreak".split(" ").map((name) => [name, ""]),
  ),
};

/** Has the parser read `tex` next. */
export function insert(parser: TexParser, tex: string): void {
  parser.string = tex + parser.string.slice(parser.i);
  parser.i = 0;
}

function smallCapitals(parser: TexParser, name: string): void {
  const shrink = (piece: string): string => (/^[\\$]/.test(piece) ? piece : `{\\small ${piece.toUpperCase()}}`);
  insert(parser, `\\textrm{${parser.GetArgument(name).replace(/\\[a-z]+|\\.|\$.*?\$|\p{Ll}+/gu, shrink)}}`);
}

const MOST_SPANNED = 30;

/** No cell of MathJax's spans columns. So each that is spanned takes its share of the width, and one holds the content. */
function multicolumn(parser: TexParser, name: string): void {
  const [count, alignment, content] = [
    Number(parser.GetArgument(name)),
    parser.GetArgument(name),
    parser.GetArgument(name),
  ];
  if (!Number.isInteger(count) || count < 1 || count > MOST_SPANNED) {
    throw new Error(`\\multicolumn spans 1 to ${MOST_SPANNED} columns`);
  }
  const share = (parts: number): string => `\\litportion{${parts}}{${content}}`;
  const cells = Array.from({ length: count }, () => share(count));
  const middle = Math.floor((count - 1) / 2);
  if (/[lp]/.test(alignment)) cells[0] = `\\mathrlap{${content}}${share(count)}\\hfill`;
  else if (alignment.includes("r")) cells[count - 1] = `\\hfill${share(count)}\\mathllap{${content}}`;
  else if (count % 2 === 1)
    cells[middle] = `\\hfill${share(2 * count)}\\mathclap{${content}}${share(2 * count)}\\hfill`;
  else cells[middle] = `\\hfill${share(count)}\\mathrlap{\\hspace{.5em}\\mathclap{${content}}}`;
  insert(parser, `${cells.join("&")} `);
}

/** Takes one of so many parts of its argument's width. */
function shareOfWidth(parser: TexParser, name: string): void {
  const width = `${100 / Number(parser.GetArgument(name))}%`;
  const unseen = parser.create("node", "mphantom", [parser.ParseArg(name)]);
  parser.Push(parser.create("node", "mpadded", [unseen], { width }));
}

const ensureMaths = (before: string, after: string) => (parser: TexParser, name: string) =>
  insert(parser, before + parser.GetArgument(name) + after);

/** Registers the commands as a package for one of MathJax's two parsers, and gives its name. */
export function asPackage(
  family: string,
  parser: "tex" | "text",
  commands: Record<string, (parser: TexParser, name: string) => void>,
): string {
  const name = `${family}-in-${parser}`;
  const methods = commands as ConstructorParameters<typeof CommandMap>[2];
  new CommandMap(name, Object.fromEntries(Object.keys(commands).map((command) => [command, command])), methods);
  return Configuration.create(name, { parser, handler: { macro: [name] } }).name;
}

export const IN_MATHS = asPackage("latex", "tex", {
  textsc: smallCapitals,
  ensuremath: ensureMaths("{", "}"),
  multicolumn,
  litportion: shareOfWidth,
});
export const IN_TEXT = asPackage("latex", "text", { textsc: smallCapitals, ensuremath: ensureMaths("$", "$") });
