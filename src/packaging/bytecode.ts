import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SAVES_BYTECODE } from "../node/saves-bytecode.ts";
import { withScratchFolder } from "../node/scratch-folder.ts";

/** esbuild has escaped all but what stands in regular expressions. */
export function keepToAscii(script: string): void {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(script, readFileSync(script, "utf8").replace(/[\u0080-\uffff]/g, escaped));
}

const DRAWS = `
  import drawing from "./dist/drawing.cjs";
  import { circle, hsep, math, regPoly, text } from "./dist/index.js";
  import { mainWith } from "./dist/node.js";
  drawing.warmLibrary();
  math("f(x) = \\\\sum_{i=1}^n \\\\frac{\\\\sqrt a}{2} \\\\left( \\\\text{b} \\\\right)");
  await mainWith(hsep(1, [text("a").frame(1), regPoly(5, 1).fc("gold").atop(circle(2))]))(process.argv.slice(1));`;

/** V8 compiles a function when it first runs, so each use of a script is tried once. */
export function saveBytecode(): Promise<void> {
  return withScratchFolder(async (folder) => {
    const script = join(folder, "picture.ts");
    writeFileSync(
      script,
      "function dot(size: number): Diagram { return circle(size); }\nexport const main = mainWith(dot(1));",
    );
    const picture = ["-o", join(folder, "picture.svg"), "-w", "100"];
    const uses = {
      drawing: ["--input-type=module", "-e", DRAWS, "--", ...picture],
      document: ["dist/cli.cjs", "examples/talk.md", "-o", join(folder, "talk.tex")],
      script: ["dist/cli.cjs", "run", script, ...picture],
    };
    for (const [use, args] of Object.entries(uses))
      execFileSync(process.execPath, args, { env: { ...process.env, [SAVES_BYTECODE]: use } });
  });
}
