import { resolve } from "node:path";
import type { RawBlock, RawInline } from "../../document/syntax.ts";
import { isRawTex, isTexFormat } from "../nodes.ts";
import { type Context, lines } from "./context.ts";
import { escapePath, relativePath } from "./files.ts";
import type { Job } from "./job.ts";
import { writeCode } from "./words.ts";

type Raw = RawBlock | RawInline;

const PREAMBLE_ONLY = /^\\(usepackage|DeclareMathOperator|DeclarePairedDelimiter|DeclareUnicodeCharacter)\b/;
const DEFINITION = /^\\(newcommand|providecommand|newenvironment|newtheorem|definecolor|colorlet|def|usetikzlibrary)\b/;
const ONE_BOX = /^\\begin\{(tabular|tikzpicture)\}(?![\s\S]*\\begin\{\1\})[\s\S]*\\end\{\1\}$/;
const ONE_IMAGE = /^\\includegraphics(\[[^\]]*\])?\{[^{}]*\}$/;
/** What reads its own characters, or has parameters, and so cannot stand in a command's argument. */
const FRAGILE =
  /\\(verb|lstinline|mintinline|mint|catcode|makeatletter)(?![a-zA-Z])|(?<!\\)#|\\(url|href|path)\{[^}]*%/;
const FRAGILE_ENVIRONMENT = /\\begin\{(\w*[vV]erbatim\*?|lstlisting|minted|alltt|comment|tikzcd)\}/;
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

export { isRawTex };

export function writeRaw(node: Raw, context: Context): string {
  const { job } = context;
  if (!isTexFormat(node.format) || (node.format === "beamer" && !job.isDeck)) return "";
  const value = job.definitions.lift(node.value, job.mark(node));
  job.characters.declare(node.value, node, context.face);
  if (value.trim() === "") return "";
  const isFragile =
    FRAGILE.test(value) || FRAGILE_ENVIRONMENT.test(value) || (context.isFragile && value.includes("\\begin"));
  if (node.type === "rawInline") {
    const [, , code] = /^\\verb\*?([^a-zA-Z*])(.*)\1$/.exec(value) ?? [];
    if (code !== undefined) return writeCode(code, node, context);
    if (ONE_IMAGE.test(value) && !isFragile) return `\\litnarrow{${value}}`;
    return isFragile ? job.throughFile(`${value}%`) : value + ending(value);
  }
  const start = job.placeOf(node);
  const isFenced = (node.position?.end.line ?? 0) - start.line >= node.value.split("\n").length;
  const marked = value
    .split("\n")
    .map((line, index) => job.origins.mark({ ...start, line: start.line + index + Number(isFenced) }) + line)
    .join("\n");
  const isInArgument = !context.canBreak || context.notes !== undefined;
  if (isFragile) return isInArgument ? job.throughFile(marked) : marked;
  if (ONE_BOX.test(value.trim()) || ONE_IMAGE.test(value.trim())) return `\\litwithin{${marked}}`;
  return marked + (hasOpenComment(value) ? "\n" : "");
}

const hasOpenComment = (tex: string): boolean => /(?<!\\)%.*$/.test(tex);

/** Keeps a comment, or a command's name, from swallowing what follows. */
function ending(tex: string): string {
  if (hasOpenComment(tex)) return "\n";
  if (/^\\((La)?TeX|l?dots|today)$/.test(tex)) return "{}";
  return /\\[a-zA-Z]+$/.test(tex) ? " " : "";
}

/** What the author's TeX counts on: packages that it does not load, and images found from the document's folder. */
export function impliedSettings(job: Job): string {
  const inBody = job.nodes.flatMap((node) => (isRawTex(node) || node.type === "formula" ? node.value : []));
  const tex = [job.variables.rawTex("header-includes"), ...inBody].join("\n");
  const isLoaded = (name: string): boolean => new RegExp(`\\\\usepackage.*[{, ]${name}[}, ]`).test(tex);
  const missing = PACKAGES.filter(([use, name]) => use.test(tex) && !isLoaded(name));
  const folder = relativePath(job.options, resolve(job.file.dirname ?? "."));
  return lines(
    ...missing.map(([, name]) => `\\usepackage{${name}}`),
    folder && tex.includes("\\includegraphics") && `\\graphicspath{{${escapePath(folder)}/}}`,
  );
}

/** Splits TeX before each command that starts a line outside all braces and environments. */
function statements(tex: string): string[] {
  const starts = [0];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/%.*|\n(?=[ \t]*\\)|\\(?:begin|end)\b|\\[^\n]|[{}]/g)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (token === "\n" && depth === 0) starts.push(index + 1);
  }
  return starts.map((start, index) => tex.slice(start, starts[index + 1]));
}

/** Takes definitions out of raw TeX. Some only work in the preamble, and as in pandoc the rest outlast their frame. */
export class Definitions {
  readonly preamble = new Set<string>();
  private readonly waiting: string[] = [];
  private readonly names = new Set<string>();

  /** Returns the rest of `tex`. */
  lift(tex: string, mark: string): string {
    const rest = statements(tex).map((statement) => {
      const definition = statement.trim();
      if (PREAMBLE_ONLY.test(definition)) this.preamble.add(definition);
      else if (DEFINITION.test(definition)) this.waiting.push(mark + this.allowAgain(definition));
      else return statement;
      return "";
    });
    return rest.join("");
  }

  /** What must come before the text written since this was last called. */
  take(): string {
    return this.waiting.splice(0).join("\n");
  }

  /** Two frames may each define the same name. */
  private allowAgain(definition: string): string {
    const [, name] = /^\\new(?:command|environment)\*?\s*\{?\s*\\?([a-zA-Z]+)/.exec(definition) ?? [];
    if (name === undefined) return definition;
    const isRepeat = this.names.has(name);
    this.names.add(name);
    return isRepeat ? `\\let\\${name}\\relax\\let\\end${name}\\relax${definition}` : definition;
  }
}
