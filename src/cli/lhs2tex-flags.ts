// lhs2TeX's flags, so that replacing its name in a Makefile is enough.
import { UsageError } from "../node/usage-error.ts";
import { dialectOf } from "../read/latex/dialect.ts";
import type { ReadOptions } from "../weave/options.ts";
import type { Flags } from "./arguments.ts";

const PAGE_STYLES = ["poly", "math", "tt", "verb"] as const;
const LANGUAGES = ["haskell", "agda"] as const;
const SWITCH = { type: "boolean" } as const;
const VALUES = { type: "string", multiple: true } as const;

export const LHS2TEX_FLAGS = {
  ...{ poly: SWITCH, math: SWITCH, tt: SWITCH, verb: SWITCH, newcode: SWITCH, code: SWITCH },
  ...{ haskell: SWITCH, agda: SWITCH, "no-pragmas": SWITCH, "file-directives": SWITCH, searchpath: SWITCH },
  ...{ include: VALUES, let: VALUES, align: VALUES },
} as const satisfies Flags;

/** For a source in LaTeX, these letters do not mean what they do to pandoc. */
export const LHS2TEX_LETTERS: Record<string, string> = {
  i: "include",
  l: "let",
  A: "align",
  v: "verbose",
};

/** Each of these makes a source of any name one of lhs2TeX's. */
export const STYLE_FLAG = /^--(poly|math|tt|verb|(new)?code|haskell|agda)$/;

/** Pandoc's `-V` is followed by a variable. One that is last, or followed by a flag or a LaTeX source, is lhs2TeX's. */
export function withVersionFlag(args: string[]): string[] {
  const isVariable = (next = "-"): boolean => next.includes("=") || !(next.startsWith("-") || dialectOf(next));
  const isForPandoc = args.some((arg) => /\.(md|markdown|qmd)$/i.test(arg));
  return args.map((arg, index) => (arg === "-V" && !isForPandoc && !isVariable(args[index + 1]) ? "--version" : arg));
}

/** For `--searchpath`: the folders in which `%include` looks, after those of the source itself. */
export async function printSearchPath({ searchPath = [] }: ReadOptions): Promise<number> {
  const { usersFolders } = await import("../read/latex/search.ts");
  process.stdout.write(`${[...new Set([".", ...searchPath, ...usersFolders()])].join("\n")}\n`);
  return 0;
}

export function lhs2texOptions({
  tokens,
}: {
  tokens: { kind: string; name?: string; value?: string | undefined }[];
}): ReadOptions {
  const lastOf = <Name extends string>(names: readonly Name[]): Name | undefined =>
    tokens.findLast(({ name }) => names.includes(name as Name))?.name as Name | undefined;
  const directives = tokens.flatMap(({ name = "", value = "" }) => {
    if (name === "align" && !/^\d+$/.test(value))
      throw new UsageError(`--align takes the number of a column, not "${value}"`);
    return /^(include|let|align)$/.test(name) ? `%${name} ${value}` : [];
  });
  return {
    isLhs: tokens.some(({ name }) => STYLE_FLAG.test(`--${name}`)),
    lhs2tex: { pageStyle: lastOf(PAGE_STYLES), language: lastOf(LANGUAGES), directives },
  };
}
