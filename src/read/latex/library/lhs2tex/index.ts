// Our versions of the files that come with lhs2TeX, for sources that are set as it would set them.
import greek from "../greek.fmt?raw";
import spacing from "../spacing.fmt?raw";
import agda from "./agda.fmt?raw";
import beamer from "./beamer.fmt?raw";
import beamerBoxes from "./beamerboxed.fmt?raw";
import colours from "./colorcode.fmt?raw";
import exists from "./exists.fmt?raw";
import forall from "./forall.fmt?raw";
import jfp from "./jfpcompat.fmt?raw";
import lambda from "./lambda.fmt?raw";
import mathematical from "./mathematical.fmt?raw";
import polycode from "./polycode.fmt?raw";
import program from "./program.fmt?raw";
import standard from "./standard.fmt?raw";
import typewriter from "./typewriter.fmt?raw";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega " +
  "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega forall exists";

/** With the flag `meta`, names in the module M are those of mathematics. */
const META_NAMES = [
  ...[..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ=<>"].map((name) => [name, name]),
  ...GREEK.split(" ").map((name) => [name, `\\${name} `]),
  ...Object.entries({ not: "\\neg ", "/=": "\\neq ", "<=": "\\leq ", ">=": "\\geq " }),
];
const META_CONNECTIVES = Object.entries({
  "/\\": "\\mathrel{\\wedge}",
  "\\/": "\\mathrel{\\vee}",
  "<==": "\\Longleftarrow",
  "==>": "\\Longrightarrow",
});

function metaFormats(isInText: boolean): string {
  const format = (name: string, tex = ""): string => `%format ${name} = "${isInText ? `\\ensuremath{${tex}}` : tex}"\n`;
  return [
    ...META_NAMES.map(([name, tex]) => format(`M.${name}`, tex)),
    ...META_CONNECTIVES.map(([name, tex]) => format(name, isInText ? tex : `\\enskip${tex}\\enskip `)),
  ].join("");
}

/** The formats and substitutions that hold from the start, and again where `lhs2TeX.fmt` is included. */
export const STANDARD_FORMATS = standard
  .replace("%include typewriter.fmt\n", () => typewriter)
  .replace("%include mathematical.fmt\n", () => mathematical)
  .replace("%include program.fmt\n", () => program)
  .replace("%include meta.fmt\n", () => metaFormats(false))
  .replace("%include meta-in-text.fmt\n", () => metaFormats(true));

/** By their names in lower case. `macros` are the writer's to add. */
export const LHS2TEX_LIBRARY = new Map<string, { text: string; macros?: "base" | "polycode" | "formats" }>([
  ["lhs2tex.fmt", { text: `%let lhs2tex_lhs2tex_fmt_read = True\n${STANDARD_FORMATS}`, macros: "formats" }],
  ["lhs2tex.sty", { text: "", macros: "base" }],
  ["polycode.fmt", { text: `%include lhs2TeX.fmt\n%include lhs2TeX.sty\n${polycode}`, macros: "polycode" }],
  ...Object.entries({
    agda,
    beamer,
    beamerboxed: beamerBoxes,
    colorcode: colours,
    exists,
    forall,
    greek,
    jfpcompat: jfp,
    lambda,
    spacing,
  }).map(([name, text]): [string, { text: string }] => [`${name}.fmt`, { text }]),
]);
