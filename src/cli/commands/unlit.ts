import { readFileSync } from "node:fs";
import type { VFile } from "vfile";
import { nameOf, startOfFile } from "../../document/place.ts";
import { lineDirective } from "../../program/select.ts";
import { unlitAsGhc } from "../../read/latex/ghc-unlit.ts";
import { sourceFromBytes } from "../../read/source.ts";
import { latexDialectOf } from "../../weave/language.ts";
import { lhs2texCode, selectCode } from "../../weave/tangle.ts";
import { checkInput } from "../input.ts";
import { checkNotInput, saveResult } from "../output/save.ts";
import { reporting } from "../report.ts";

/** GHC's call of a literate preprocessor: `WORD… -h LABEL INPUT OUTPUT`, with the words from `-optL`. */
export async function unlitCommand(args: string[]): Promise<number> {
  const [label = "", input = "", output = ""] = args.slice(-3);
  checkInput(input);
  checkNotInput(output, [input]);
  const file = sourceFromBytes(readFileSync(input), label);
  return reporting(file, async () => saveResult(output, await unlit(file, args.slice(0, -4))));
}

async function unlit(file: VFile, words: string[]): Promise<string> {
  const options = { isLhs: !/\.(md|markdown)$/i.test(nameOf(file)) };
  if (words.includes("--pre")) return lhs2texCode(file, { ...options, style: "newcode", pragmas: true });
  const patterns = words.filter((word) => word.trim() !== "");
  if (patterns.length === 0 && latexDialectOf(file, options)) {
    return lineDirective(startOfFile(file)) + unlitAsGhc(String(file));
  }
  return selectCode(file, options, patterns.length > 0 ? patterns : ["haskell"], "directive");
}
