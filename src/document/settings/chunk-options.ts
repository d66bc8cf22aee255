import { didYouMean } from "../../scene/nearest.ts";
import { type Length, parseLength } from "../length.ts";
import type { Attributes, Chunk } from "../syntax.ts";
import { ATTRIBUTES, CLASSES } from "./attributes.ts";
import { Spellings } from "./spelling.ts";
import { UNHONOURED_ATTRIBUTES } from "./unhonoured.ts";

/** A chunk's options, checked. `uncover=` and `only=` stay in its attributes, as on any other node. */
export interface ChunkOptions {
  hide?: boolean;
  ignore?: boolean;
  redefine?: boolean;
  output?: boolean | "markdown";
  diagram?: boolean;
  echo?: boolean;
  numbers?: boolean;
  poly?: boolean;
  incremental?: boolean;
  /** Chunks with a rank run before the others, smallest first. */
  top?: number;
  firstNumber?: number;
  width?: Length;
  height?: Length;
  caption?: string;
  alt?: string;
  id?: string;
  highlight?: string;
  /** `highlight` was written as Quarto, Slidev or reveal.js spell it. */
  isHighlightBorrowed?: boolean;
  morph?: boolean;
  file?: string;
  filename?: string;
  lines?: string;
  region?: string;
  between?: string;
}

/** Where the reader sends what is wrong with an option, given the option's name to point at. */
export interface OptionFaults {
  warn(reason: string, option: string): void;
  fail(reason: string, option: string): never;
}

export interface OptionRow {
  type: "switch" | "text" | "size" | "number";
  help: string;
  aliases?: string[];
}

const option = (type: OptionRow["type"], help: string, ...aliases: string[]): OptionRow => ({ type, help, aliases });

export const CHUNK_OPTIONS = {
  hide: option("switch", "Run, but not shown"),
  ignore: option("switch", "Shown, but not run"),
  top: option("number", "Runs before the others: smaller `top:N` first, then a bare `top`"),
  redefine: option("switch", "May declare again what earlier chunks have; later code gets the new meaning"),
  output: option("switch", "What it prints to standard output is shown under it; with `output=markdown`, as Markdown"),
  diagram: option("switch", "A figure: its last expression is drawn"),
  echo: option("switch", "A figure's source is shown too"),
  width: option("size", "A figure's width, in `%`, `cm`, `mm`, `in`, `pt` or `px`"),
  height: option("size", "Its height; with both, it fits inside"),
  caption: option("text", "A caption, in Markdown", "lst-cap"),
  alt: option("text", "A text for screen readers"),
  id: option("text", "A name to link to"),
  file: option("text", "The code comes from this file"),
  filename: option("text", "A name to show above the code"),
  lines: option("text", "Only these lines of it"),
  region: option("text", "Only this region of it"),
  numbers: option("switch", "Numbers the lines", "numberLines", "number-lines"),
  startFrom: option("number", "The number of the first line"),
  poly: option("switch", "Typeset as lhs2TeX does"),
  incremental: option("switch", "Each line takes a step"),
  highlight: option("text", "The lines to stress at each step, as in `1\\|2-3\\|all`"),
  "code-line-numbers": option("text", "`highlight`, or with `true` `numbers`", "data-line-numbers"),
  morph: option("switch", "Named parts of the figure move from step to step, in a browser"),
  between: option("text", "The sign between the pictures of a `tikzsd` fence"),
};

type OptionName = keyof typeof CHUNK_OPTIONS;

const SPELLINGS = new Spellings<OptionName>(CHUNK_OPTIONS);
/** What any node can bear, and so is checked with the others. */
const GENERAL = [...Object.entries(CLASSES), ...Object.entries(ATTRIBUTES)].flatMap(([name, { on }]) =>
  on.includes("chunk") ? name : [],
);
const KNOWN = [...Object.keys(CHUNK_OPTIONS), ...GENERAL];
const PROGRAM_LANGUAGES = ["ts", "typescript", "js", "javascript"];
/** A word of `{1|2-3}` or `[1,3|all]`, which the fence's reader has split at commas and spaces. */
const BARE_LINES = /^\[?(?:[\d|*-]|all|none)+\]?$/;
/** A bare `top` runs after every numbered one, as in markdown-unlit. */
const LAST_RANK = Number.MAX_SAFE_INTEGER;

export const isProgramLanguage = (language: string): boolean => PROGRAM_LANGUAGES.includes(language);
export const isProgramChunk = (chunk: Chunk): boolean => isProgramLanguage(chunk.language) && !chunk.options.ignore;

export function parseChunkOptions(language: string, attributes: Attributes, faults: OptionFaults): ChunkOptions {
  const options: ChunkOptions = attributes.id === undefined ? {} : { id: attributes.id };
  const others = attributes.classes.filter((word) => !BARE_LINES.test(word));
  const words = others.map((word): [string, string | undefined] => {
    const [, rank] = /^top:(.*)$/.exec(word) ?? [];
    return rank === undefined ? [word, undefined] : ["top", rank];
  });
  const bareLines = attributes.classes.filter((word) => BARE_LINES.test(word)).join(",");
  if (/[\d|]/.test(bareLines)) words.push(["code-line-numbers", bareLines.replace(/[[\]]|,(?=\|)|(?<=\|),/g, "")]);
  for (const [name, value] of [...words, ...Object.entries(attributes.values)]) {
    const refuse = (expected: string): never => faults.fail(`"${name}" ${expected}`, name);
    const known = SPELLINGS.find(name);
    if (known === "code-line-numbers") Object.assign(options, borrowedHighlight(value));
    else if (known)
      Object.assign(options, { [known === "startFrom" ? "firstNumber" : known]: readValue(known, value, refuse) });
    else if (value === undefined && (name === "uncover" || name === "only")) refuse(`needs a value, as in ${name}=…`);
    if (known || GENERAL.includes(name.toLowerCase()) || UNHONOURED_ATTRIBUTES.has(name)) continue;
    // In other languages any word may be a class for `tangle --select`, so only likely slips are reported.
    const suggestion = didYouMean(name, KNOWN);
    if (suggestion || isProgramLanguage(language) || language === "tikzsd")
      faults.warn(`unknown option "${name}"${suggestion}`, name);
  }
  if (options.diagram && !options.ignore && !isProgramLanguage(language) && !/^(tikzsd|dot|graphviz)$/.test(language)) {
    faults.warn(
      `only TypeScript, JavaScript and dot can draw a diagram, so this ${language || "block"} is shown as code`,
      "diagram",
    );
    options.diagram = false;
  }
  if (options.morph && !options.diagram && !options.ignore)
    faults.warn('"morph" is for a figure; to morph code, put its versions in ::: {.alternatives .morph}', "morph");
  return options;
}

function borrowedHighlight(value = "true"): ChunkOptions {
  if (/^(true|false|)$/i.test(value)) return { numbers: value.toLowerCase() !== "false" };
  return { highlight: value, isHighlightBorrowed: true };
}

function readValue(name: OptionName, value: string | undefined, refuse: (expected: string) => never): unknown {
  const { type } = CHUNK_OPTIONS[name];
  if (name === "output" && value?.toLowerCase() === "markdown") return "markdown";
  if (type === "switch") {
    if (value !== undefined && !/^(true|false)$/i.test(value))
      refuse(`takes true${name === "output" ? ", markdown" : ""} or false, not "${value}"`);
    return value?.toLowerCase() !== "false";
  }
  if (value === undefined) return name === "top" ? LAST_RANK : refuse(`needs a value, as in ${name}=…`);
  if (type === "number")
    return /^-?\d{1,15}$/.test(value) ? Number(value) : refuse(`takes a whole number, not "${value}"`);
  return type === "text"
    ? value
    : (parseLength(value) ?? refuse(`takes a size above zero in %, cm, mm, in, pt or px, not "${value}"`));
}
