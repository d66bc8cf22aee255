import { shown } from "../../../geometry/arguments.ts";
import { toColour } from "../../../scene/colour.ts";
import { documentSetting, type MathsSetUp, NO_DOCUMENT } from "../../../scene/document-setting.ts";
import { loadMathJax } from "../assets/load.ts";
import type { Block } from "../block.ts";
import { faceStack } from "../fonts/font.ts";
import { type ShapedText, shapeLine } from "../shape.ts";
import type { Formula } from "./read-formula.ts";

const SERIF = { family: "serif", bold: false, italic: false };
const typesetters = /* @__PURE__ */ new Map<MathsSetUp, (tex: string) => Formula>();
const known = /* @__PURE__ */ new Map<string, Block>();

/** Sets a formula as TeX would between dollar signs, at one unit to the em. `call` is how errors name it. */
export function setMath(tex: string, call = `math(${shown(tex)})`): Block {
  try {
    if (!known.has(tex)) known.set(tex, blockOf(tex, convert(tex)));
    return known.get(tex)!;
  } catch (cause) {
    throw new Error(`bad TeX in ${call}: ${(cause as Error).message}`);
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

function convert(tex: string): Formula {
  refuseMistakes(tex);
  const { maths } = documentSetting();
  try {
    return typeset(tex, maths);
  } catch (error) {
    // The document may have redefined a standard command in terms that only TeX knows.
    try {
      return typeset(tex, NO_DOCUMENT.maths);
    } catch {
      throw error;
    }
  }
}

function typeset(tex: string, setUp: MathsSetUp): Formula {
  if (!typesetters.has(setUp)) typesetters.set(setUp, loadMathJax().createTypesetter(shapeWithOurFonts, setUp));
  return typesetters.get(setUp)!(tex);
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
