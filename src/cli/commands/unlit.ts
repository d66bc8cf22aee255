import { readFileSync } from "node:fs";
import { selectChunks } from "../../program/select.ts";
import { sourceFromBytes } from "../../read/source.ts";
import { readCode } from "../../weave/read.ts";
import { checkInput } from "../input.ts";
import { checkNotInput, saveResult } from "../output/save.ts";
import { reporting } from "../report.ts";

/** GHC's call of a literate preprocessor: `PATTERN… -h LABEL INPUT OUTPUT`, with the patterns from `-optL`. */
export async function unlitCommand(args: string[]): Promise<number> {
  const patterns = args.slice(0, -4);
  const [label = "", input = "", output = ""] = args.slice(-3);
  checkInput(input);
  checkNotInput(output, [input]);
  const file = sourceFromBytes(readFileSync(input), label);
  return reporting(file, async () => {
    const tree = await readCode(file, {});
    saveResult(output, selectChunks(tree, file, patterns.length > 0 ? patterns : ["haskell"], "directive"));
  });
}
