import { isFile } from "../../document/resources.ts";
import { UsageError } from "../../node/usage-error.ts";
import { dialectOf } from "../../read/latex/dialect.ts";
import { didYouMean } from "../../scene/nearest.ts";
import type { Flags } from "../arguments.ts";
import { LHS2TEX_LETTERS, STYLE_FLAG } from "../lhs2tex-flags.ts";
import { OTHER_LETTERS, OTHER_NAMES, PANDOC_FLAGS } from "./flags.ts";

/** A flag by its long name. */
export interface Use {
  name: string;
  value: string | undefined;
}

const SWITCHES = "iNCSp";

/**
 * Reads a command line as pandoc's parser would: long flags may be cut short, and letters run together. Gives each
 * flag, of pandoc's or in `own`, by its long name.
 */
export function splitArguments(args: string[], own: Flags): { uses: Use[]; files: string[] } {
  const takesValue = (name: string): boolean => PANDOC_FLAGS[name]?.takesValue ?? own[name]?.type === "string";
  const letters = new Map(Object.entries(OTHER_LETTERS));
  for (const [name, { short }] of [...Object.entries(PANDOC_FLAGS), ...Object.entries(own)])
    if (short) letters.set(short, name);
  if (isForLatex(args)) for (const [letter, name] of Object.entries(LHS2TEX_LETTERS)) letters.set(letter, name);
  const [uses, files]: [Use[], string[]] = [[], []];
  const rest = [...args];
  const use = (name: string, given: string | undefined, written: string): void => {
    const value = given ?? (takesValue(name) ? rest.shift() : undefined);
    if (
      takesValue(name) &&
      (value === undefined || (given === undefined && /^--?[a-zA-Z]/.test(value) && !/-opt$/.test(name)))
    )
      throw new UsageError(`argument missing: ${written} needs a value`);
    uses.push({ name, value });
  };
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, long, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (arg === "--") files.push(...rest.splice(0));
    else if (long !== undefined) use(longName(long, own), value, `--${long}`);
    else if (!/^-./.test(arg)) files.push(arg);
    else {
      const [letter, others] = [arg.charAt(1), arg.slice(2)];
      const name = letter === "s" && isStandalone(others, rest[0], args) ? "standalone" : letters.get(letter);
      if (!name) throw new UsageError(`unknown option -${letter}; see lit-diagrams --help`);
      if (others && !takesValue(name)) rest.unshift(`-${others}`);
      use(name, (takesValue(name) && others) || undefined, `-${letter}`);
    }
  }
  return { uses, files };
}

function longName(written: string, own: Flags): string {
  const names = [...Object.keys(own), ...Object.keys(PANDOC_FLAGS), ...Object.keys(OTHER_NAMES)];
  // A flag cut short is pandoc's habit, so `--out` and `--temp` mean what they do there.
  const pandocs = names.filter((name) => !Object.hasOwn(own, name) || /^(output|from|to|pdf-engine)$/.test(name));
  const longer = names.includes(written) ? [written] : pandocs.filter((name) => name.startsWith(written));
  const [name] = longer.toSorted((a, b) => a.length - b.length);
  if (name && longer.every((other) => other.startsWith(name)))
    return Object.hasOwn(OTHER_NAMES, name) ? String(OTHER_NAMES[name]) : name;
  const flags = (longer.length > 0 ? longer : names).map((each) => `--${each}`);
  const hint = longer.length > 0 ? `; it could be ${flags.join(" or ")}` : didYouMean(`--${written}`, flags);
  throw new UsageError(`unknown option --${written}${hint || "; see lit-diagrams --help"}`);
}

/** Pandoc's `-s` stands alone, while ours and lhs2TeX's sets the flag that follows it. */
function isStandalone(joined: string, next: string | undefined, args: string[]): boolean {
  if (joined === "" && (next === undefined || next.startsWith("-"))) return true;
  if (isForLatex(args, joined === "" ? next : undefined)) return false;
  if (joined !== "")
    return new RegExp(`^[${SWITCHES}]*([tofwrVMHBAdc]|t(beamer|revealjs|latex|html5?))?$`).test(joined);
  return next !== undefined && !next.includes("=") && (/[./]/.test(next) || isFile(next));
}

/** Whether the source is LaTeX, going by the flags and the names of files other than `doubtful`. */
function isForLatex(args: string[], doubtful?: string): boolean {
  const isOutput = (index: number): boolean => /^(-\w*[oHBA]|--(out|inc|temp)[\w-]*)$/.test(args[index - 1] ?? "");
  const isLatex = (arg: string, index: number): boolean =>
    /^(-f|--from=)latex$/.test(arg) ||
    (arg === "latex" && /^(-f|--from)$/.test(args[index - 1] ?? "")) ||
    (!arg.startsWith("-") && arg !== doubtful && !isOutput(index) && dialectOf(arg) !== undefined);
  const isMarkdown = (arg: string, index: number): boolean =>
    (/^(-f|--from=)?markdown([+-]|$)/.test(arg) && !/^(-t|--to)$/.test(args[index - 1] ?? "")) ||
    (/\.(md|markdown|qmd)$/i.test(arg) && !isOutput(index));
  return args.some((arg) => STYLE_FLAG.test(arg)) || (args.some(isLatex) && !args.some(isMarkdown));
}
