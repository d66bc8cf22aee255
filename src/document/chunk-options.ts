import { didYouMean } from "../scene/nearest.ts";
import { type Length, parseLength } from "./length.ts";
import type { Attributes, Chunk } from "./syntax.ts";

/** A chunk's options, checked. `uncover=` and `only=` stay in its attributes, as on any other node. */
export interface ChunkOptions {
  hide?: boolean;
  ignore?: boolean;
  output?: boolean;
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
  file?: string;
  lines?: string;
  region?: string;
}

/** Where the reader sends what is wrong with an option, given the option's name to point at. */
export interface OptionFaults {
  warn(reason: string, option: string): void;
  fail(reason: string, option: string): never;
}

const FLAGS = ["hide", "ignore", "output", "diagram", "echo", "numbers", "poly", "incremental"] as const;
const TEXTS = ["caption", "alt", "id", "highlight", "file", "lines", "region"] as const;
const LENGTHS = ["width", "height"] as const;
const STEPS = ["uncover", "only"];
const KNOWN = [...FLAGS, ...TEXTS, ...LENGTHS, ...STEPS, "top", "startFrom", "between"];
const PANDOC_SPELLINGS = new Map([
  ["numberLines", "numbers"],
  ["number-lines", "numbers"],
]);
const PROGRAM_LANGUAGES = ["ts", "typescript", "js", "javascript"];
/** A bare `top` runs after every numbered one, as in markdown-unlit. */
const LAST_RANK = Number.MAX_SAFE_INTEGER;

const isOneOf = <Name extends string>(names: readonly Name[], name: string): name is Name =>
  names.includes(name as Name);

export const isProgramLanguage = (language: string): boolean => PROGRAM_LANGUAGES.includes(language);
export const isProgramChunk = (chunk: Chunk): boolean => isProgramLanguage(chunk.language) && !chunk.options.ignore;

export function parseChunkOptions(language: string, attributes: Attributes, faults: OptionFaults): ChunkOptions {
  const options: ChunkOptions = attributes.id === undefined ? {} : { id: attributes.id };
  const words = attributes.classes.map((word): [string, string | undefined] => {
    const [, rank] = /^top:(.*)$/.exec(word) ?? [];
    return rank === undefined ? [PANDOC_SPELLINGS.get(word) ?? word, undefined] : ["top", rank];
  });
  for (const [name, value] of [...words, ...Object.entries(attributes.values)]) {
    if (KNOWN.includes(name)) {
      setOption(options, name, value, (expected) => faults.fail(`"${name}" ${expected}`, name));
      continue;
    }
    // In other languages any word may be a class for `tangle --select`, so only likely slips are reported.
    const suggestion = didYouMean(name, KNOWN);
    if (suggestion || isProgramLanguage(language) || language === "tikzsd")
      faults.warn(`unknown option "${name}"${suggestion}`, name);
  }
  return options;
}

function setOption(
  options: ChunkOptions,
  name: string,
  value: string | undefined,
  refuse: (expected: string) => never,
): void {
  const wholeNumber = (): number =>
    /^-?\d{1,15}$/.test(value ?? "") ? Number(value) : refuse(`takes a whole number, not "${value}"`);
  if (isOneOf(FLAGS, name)) {
    if (value !== undefined && !/^(true|false)$/i.test(value)) refuse(`takes true or false, not "${value}"`);
    options[name] = value?.toLowerCase() !== "false";
  } else if (name === "top") options.top = value === undefined ? LAST_RANK : wholeNumber();
  else if (value === undefined) refuse(`needs a value, as in ${name}=…`);
  else if (name === "startFrom") options.firstNumber = wholeNumber();
  else if (isOneOf(TEXTS, name)) options[name] = value;
  else if (isOneOf(LENGTHS, name)) {
    options[name] = parseLength(value) ?? refuse(`takes a size above zero in %, cm, mm, in, pt or px, not "${value}"`);
  }
}
