import { TeX } from "mathjax-full/js/input/tex.js";
import "mathjax-full/js/input/tex/ams/AmsConfiguration.js";
import "mathjax-full/js/input/tex/amscd/AmsCdConfiguration.js";
import "mathjax-full/js/input/tex/bbox/BboxConfiguration.js";
import "mathjax-full/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "mathjax-full/js/input/tex/braket/BraketConfiguration.js";
import "mathjax-full/js/input/tex/cancel/CancelConfiguration.js";
import "mathjax-full/js/input/tex/cases/CasesConfiguration.js";
import "mathjax-full/js/input/tex/centernot/CenternotConfiguration.js";
import "mathjax-full/js/input/tex/color/ColorConfiguration.js";
import "mathjax-full/js/input/tex/configmacros/ConfigMacrosConfiguration.js";
import "mathjax-full/js/input/tex/empheq/EmpheqConfiguration.js";
import "mathjax-full/js/input/tex/extpfeil/ExtpfeilConfiguration.js";
import "mathjax-full/js/input/tex/gensymb/GensymbConfiguration.js";
import "mathjax-full/js/input/tex/mathtools/MathtoolsConfiguration.js";
import "mathjax-full/js/input/tex/mhchem/MhchemConfiguration.js";
import "mathjax-full/js/input/tex/newcommand/NewcommandConfiguration.js";
import "mathjax-full/js/input/tex/physics/PhysicsConfiguration.js";
import "mathjax-full/js/input/tex/textcomp/TextcompConfiguration.js";
import "mathjax-full/js/input/tex/textmacros/TextMacrosConfiguration.js";
import "mathjax-full/js/input/tex/upgreek/UpgreekConfiguration.js";
import "mathjax-full/js/input/tex/verb/VerbConfiguration.js";
import { Xcolor } from "./colours.ts";
import { IN_MATHS, IN_TEXT, MACROS } from "./commands.ts";
import { UNITS_IN_MATHS, UNITS_IN_TEXT } from "./units.ts";

const PACKAGES =
  `base ams amscd bbox boldsymbol braket cancel cases centernot color configmacros empheq extpfeil gensymb
  mathtools mhchem newcommand textcomp textmacros upgreek verb`.split(/\s+/);
/** These give new meanings to LaTeX's own commands, such as `\div`, so a document has to ask for them. */
const ON_REQUEST = ["physics"];

export type Reader = TeX<unknown, unknown, unknown>;

/** MathJax's reader of TeX, for prose and labels alike. It throws on bad TeX. `loaded` are the document's packages. */
export function createReader(loaded: readonly string[], tags: "ams" | "none"): Reader {
  const reader = new TeX({
    // Later packages come first, so as in LaTeX `\qty` is that of physics if both are loaded.
    packages: [UNITS_IN_MATHS, ...PACKAGES, ...ON_REQUEST.filter((name) => loaded.includes(name)), IN_MATHS],
    textmacros: { packages: ["text-base", "textcomp", IN_TEXT, UNITS_IN_TEXT] },
    tags,
    macros: MACROS,
    formatError(_: unknown, error: { message: string }): never {
      throw new Error(error.message);
    },
  });
  reader.parseOptions.packageData.set("color", { model: new Xcolor() });
  return reader;
}

/** Mathtools leaves a reference to every reader in a global table, which would hold 400 KB for each. */
export function releaseReader(reader: Reader): void {
  // Later it reads only its own options from there.
  const { mathtools } = reader.parseOptions.options;
  for (const key of Object.keys(reader)) Reflect.deleteProperty(reader, key);
  Object.defineProperty(reader, "parseOptions", { value: { options: { mathtools } } });
}
