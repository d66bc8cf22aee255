import { shown } from "../../../geometry/arguments.ts";
import { loadMathJax } from "../assets/load.ts";
import type { Block } from "../block.ts";
import { faceStack } from "../fonts/font.ts";
import { type ShapedText, shapeLine } from "../shape.ts";
import type { Formula } from "./read-formula.ts";

let typeset: ((tex: string) => Formula) | undefined;
const known = /* @__PURE__ */ new Map<string, Block>();

/** Sets a formula as TeX would between dollar signs, at one unit to the em. */
export function setMath(tex: string): Block {
  if (!known.has(tex)) {
    const { box, ...formula } = convert(tex);
    const line = { ...formula, text: tex, x: 0, y: 0 };
    const typeface = { family: "serif", bold: false, italic: false };
    known.set(tex, { lines: [line], box, size: 1, typeface, isMath: true });
  }
  return known.get(tex)!;
}

function convert(tex: string): Formula {
  try {
    rejectSlips(tex);
    typeset ??= loadMathJax().createTypesetter(shapeWithOurFonts);
    return typeset(tex);
  } catch (cause) {
    throw new Error(`bad TeX in math(${shown(tex)}): ${(cause as Error).message}`);
  }
}

/** Mistakes that MathJax would draw without complaint, or explain poorly. */
function rejectSlips(tex: string): void {
  // What JavaScript makes of \beta, \frac, \vec, \times and \rho.
  if (/[\b\f\v]|(?<![\n\t])[\t\r][a-z]/.test(tex)) throw new Error("write each backslash twice, or use String.raw");
  if (/^\s*\$/.test(tex)) throw new Error("leave out the dollar signs");
  if (/\\(text)?color\b/.test(tex)) throw new Error("a formula has one colour; set it with fc");
  if (tex.replace(/\\./gs, "").includes("%")) throw new Error("% starts a comment; write \\% for a per cent sign");
}

function shapeWithOurFonts(text: string, variant: string): ShapedText {
  const family = variant.includes("sans-serif") ? "sans" : variant === "monospace" ? "mono" : "serif";
  const { faces, typeface } = faceStack(family, variant.includes("bold"), variant.includes("italic"));
  return shapeLine(text, faces, typeface);
}
