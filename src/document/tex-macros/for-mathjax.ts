import type { MathsSetUp } from "../../scene/document-setting.ts";
import { definitionsIn } from "./definitions.ts";
import { withoutComments } from "./groups.ts";
import { packagesIn } from "./set-up.ts";

/** The packages and definitions in some TeX, in the spellings that MathJax reads. */
export function mathsSetUpIn(source: string): MathsSetUp {
  const tex = withoutComments(source);
  const definitions = Array.from(definitionsIn(tex), ({ start, end }) =>
    tex
      .slice(start, end)
      .replace(/^\\((?:re)?newc|providec|DeclareRobustC)ommand\*?/, "\\newcommand")
      .replace(/^\\gdef/, "\\def"),
  );
  return { packages: packagesIn(tex), definitions };
}
