import colours from "./colorcode.fmt?raw";
import greek from "./greek.fmt?raw";
import lambda from "./lambda.fmt?raw";
import quantifiers from "./quantifiers.fmt?raw";
import spacing from "./spacing.fmt?raw";

/** The standard formats always apply, so including one of these only says where the macros are defined. */
export const PRELUDES = ["polycode.fmt", "lhs2TeX.fmt", "lhs2TeX.sty"];

/** Our versions of the other files that lhs2TeX's users include. */
export const LIBRARY = new Map([
  ["colorcode.fmt", colours],
  ["greek.fmt", greek],
  ["lambda.fmt", lambda],
  ["spacing.fmt", spacing],
  ["forall.fmt", quantifiers],
  ["exists.fmt", "%include forall.fmt\n"],
  ["jfpcompat.fmt", "%include polycode.fmt\n"],
]);
