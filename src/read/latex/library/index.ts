import beamerBoxes from "./beamerboxed.fmt?raw";
import colours from "./colorcode.fmt?raw";
import greek from "./greek.fmt?raw";
import lambda from "./lambda.fmt?raw";
import quantifiers from "./quantifiers.fmt?raw";
import spacing from "./spacing.fmt?raw";

/** The standard formats always apply, so including one of these only says where the macros are defined. */
export const PRELUDES = ["polycode.fmt", "lhs2TeX.fmt", "lhs2TeX.sty"];

/** The flags that lhs2TeX's prelude reads and ours does not, with what has their effect. */
export const PRELUDE_FLAGS = new Map([
  ["array", "write \\arrayhs"],
  ["euler", "write \\usepackage{euler}"],
  ["latex209", "it needs LaTeX2e"],
  ["meta", 'write formats such as %format M.a = "a"'],
  ["standardsymbols", "write \\let\\leq\\le \\let\\geq\\ge after it"],
  ["times", "write \\usepackage{mathptmx}"],
  ["underlineKeywords", 'write %subst keyword a = "\\underline{" a "}"'],
]);

/** Our versions of the other files that lhs2TeX's users include. */
export const LIBRARY = new Map([
  ["beamer.fmt", "%include polycode.fmt\n"],
  ["beamerboxed.fmt", beamerBoxes],
  ["colorcode.fmt", colours],
  ["greek.fmt", greek],
  ["lambda.fmt", lambda],
  ["spacing.fmt", spacing],
  ["forall.fmt", quantifiers],
  ["exists.fmt", "%include forall.fmt\n"],
  ["jfpcompat.fmt", "%include polycode.fmt\n"],
]);
