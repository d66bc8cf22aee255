import { shown } from "../../../geometry/arguments.ts";
import { toColour } from "../../../scene/colour.ts";
import { documentSetting, type MathsSetUp, NO_DOCUMENT } from "../../../scene/document-setting.ts";
import { memo } from "../../../scene/memo.ts";
import { loadMathJax } from "../assets/load.ts";
import type { Block } from "../block.ts";
import { faceStack } from "../fonts/font.ts";
import { type ShapedText, shapeLine } from "../shape.ts";
import type { Formula } from "./read-formula.ts";

const SERIF = { family: "serif", bold: false, italic: false };
const MOST_FORMULAS_REMEMBERED = 10_000;

/** What a formula means depends on the document's macros, so each set-up has its own, which goes when it does. */
class Formulas {
  readonly blockFor = memo(MOST_FORMULAS_REMEMBERED, (tex: string) => blockOf(tex, convert(tex, this)));
  #typesetter: ((tex: string) => Formula) | undefined;

  constructor(private readonly setUp: MathsSetUp) {}

  typeset(tex: string): Formula {
    this.#typesetter ??= loadMathJax().createTypesetter(shapeWithOurFonts, this.setUp);
    return this.#typesetter(tex);
  }
}

const bySetUp = /* @__PURE__ */ new WeakMap<MathsSetUp, Formulas>();

function formulasUnder(setUp: MathsSetUp): Formulas {
  if (!bySetUp.has(setUp)) bySetUp.set(setUp, new Formulas(setUp));
  return bySetUp.get(setUp)!;
}

/** Sets a formula as TeX would between dollar signs, at one unit to the em. An error quotes `caller(given)`. */
export function setMath(tex: string, caller = "math", given = tex): Block {
  try {
    return formulasUnder(documentSetting().maths).blockFor(tex);
  } catch (cause) {
    throw new Error(`bad TeX in ${caller}(${shown(given)}): ${(cause as Error).message}`);
  }
}

function blockOf(tex: string, { parts, box, missing, width }: Formula): Block {
  const runs = parts.map(({ colour, glyphs }, index) => ({
    glyphs,
    width,
    x: 0,
    y: 0,
    typeface: SERIF,
    isMath: true,
    colour: colour === undefined ? undefined : toColour("\\color", colour),
    ...(index === 0 ? { text: tex, missing } : { text: "", missing: [] }),
  }));
  return { runs, lines: [tex], box, size: 1 };
}

function convert(tex: string, formulas: Formulas): Formula {
  refuseMistakes(tex);
  try {
    return formulas.typeset(tex);
  } catch (error) {
    // The document may have redefined a standard command in terms that only TeX knows.
    try {
      return formulasUnder(NO_DOCUMENT.maths).typeset(tex);
    } catch {
      throw error;
    }
  }
}

/** Mistakes that MathJax would draw without complaint, or explain poorly. */
function refuseMistakes(tex: string): void {
  // What JavaScript makes of \beta, \frac, \vec, \times and \rho.
  if (/[\b\f\v]|(?<![\n\t])[\t\r][a-z]/.test(tex)) throw new Error("write each backslash twice, or use String.raw");
  if (/^\s*\$/.test(tex)) throw new Error("leave out the dollar signs");
  if (tex.replace(/\\./gs, "").includes("%")) throw new Error("% starts a comment; write \\% for a per cent sign");
}

function shapeWithOurFonts(text: string, variant: string): ShapedText {
  const family = variant.includes("sans-serif") ? "sans" : variant === "monospace" ? "mono" : "serif";
  const { faces, typeface } = faceStack(family, variant.includes("bold"), variant.includes("italic"));
  return shapeLine(text, faces, typeface);
}
