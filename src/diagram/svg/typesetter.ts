import type { Face } from "../text/fonts/face.ts";
import { type FaceStack, type FontName, faceStack } from "../text/fonts/font.ts";
import { shapeLine } from "../text/shape.ts";
import type { FontRequest, Typesetter } from "./reader/context.ts";

type FaceFinder = (family: string, bold: boolean, italic: boolean) => Face | undefined;

const GENERIC = /^(sans|sans-serif|serif|monospace|system-ui|cursive|fantasy)$/i;
const MONO = /mono|courier|consol|menlo|monaco|code|typewriter|^cmtt/i;
const SERIF = /serif|times|roman|georgia|garamond|cambria|palatino|baskerville|charter|libertin|schoolbook|^cm[rm]/i;

/** The first family that is installed sets the text. A generic one, or the end of the list, means a bundled font. */
export function typesetter(findFace: FaceFinder): Typesetter {
  const stacks = new Map<string, FaceStack>();
  return (text, font) => {
    const key = JSON.stringify(font);
    if (!stacks.has(key)) stacks.set(key, stackFor(font, findFace));
    const { faces, typeface } = stacks.get(key)!;
    return { ...shapeLine(text, faces, typeface), typeface };
  };
}

function stackFor({ families, bold, italic }: FontRequest, findFace: FaceFinder): FaceStack {
  const generic = families.find((family) => GENERIC.test(family));
  const bundled = faceStack(bundledLike(generic ?? families[0] ?? ""), bold, italic);
  for (const family of families) {
    if (family === generic) break;
    const face = findFace(family, bold, italic);
    if (face) return { typeface: { family, bold, italic }, faces: [face, ...bundled.faces] };
  }
  return bundled;
}

const bundledLike = (family: string): FontName =>
  MONO.test(family) ? "mono" : SERIF.test(family) && !/sans/i.test(family) ? "serif" : "sans";
