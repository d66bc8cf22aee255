// lhs2TeX is the oracle. Formats and macros meet the TeX that it writes, so ours has to be that TeX.
import fc from "fast-check";
import { expect, test } from "vitest";
import { weave } from "../../../src/weave/index.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { body, source } from "./documents.ts";

const seed = Number(process.env.SEED ?? 1);
const bodyOf = (tex) => tex.slice(tex.lastIndexOf("\\begin{document}"));

describeWith(["lhs2TeX"], "generated sources give lhs2TeX's own TeX", () => {
  test.each([
    ["poly", "haskell", ["polycode.fmt"]],
    ["poly", "haskell", ["lhs2TeX.fmt", "lhs2TeX.sty", "lambda.fmt"]],
    ["poly", "agda", ["agda.fmt"]],
    ["math", "haskell", ["lhs2TeX.fmt", "lhs2TeX.sty"]],
    ["tt", "haskell", ["lhs2TeX.fmt", "lhs2TeX.sty"]],
    ["verb", "haskell", ["lhs2TeX.fmt", "lhs2TeX.sty"]],
  ])("in the style %s, for %s with %j", async (pageStyle, language, includes) => {
    const directives = [
      "%align 9\n",
      "%separation 3\n",
      "%latency 1\n",
      '%{\n%format f = "F"\n|f|\n%}\n',
      "\\begin{ignore}\nx\n\\end{ignore}\n",
    ];
    for (const text of fc.sample(body(directives), { seed, numRuns: 60 })) {
      const value = source("article", includes, text);
      const theirs = mustRun(["lhs2TeX", `--${pageStyle}`, `--${language}`, "a.lhs"], scratch({ "a.lhs": value }));
      const ours = await weave({ path: "a.lhs", value }, { from: "latex", lhs2tex: { pageStyle, language } });
      expect(bodyOf(String(ours)), text).toBe(bodyOf(theirs));
    }
  });
});
