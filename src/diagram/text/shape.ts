import type { Glyph, Outline } from "../../scene/scene.ts";
import type { Face, Run } from "./fonts/face.ts";
import { OutlinePen } from "./outline-pen.ts";

export interface ShapedText extends Run {
  /** The characters that no face has, which are drawn as boxes. */
  readonly missing: readonly string[];
}

const boxAdvance = 0.525;
let box: Outline | undefined;

/** Sets one line. Each letter, with its accents, comes from the first face that has it. */
export function shapeLine(line: string, faces: readonly Face[]): ShapedText {
  const glyphs: Glyph[] = [];
  const missing: string[] = [];
  let width = 0;
  for (const { face, text } of splitByFace(line, faces)) {
    const run = face ? face.shape(text) : missingBox(text);
    if (!face) missing.push(text);
    for (const glyph of run.glyphs) glyphs.push(width === 0 ? glyph : { ...glyph, x: glyph.x + width });
    width += run.width;
  }
  return { glyphs, width, missing };
}

export function missingGlyphWarning(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const name = /\p{C}/u.test(character) ? `U+${code}` : `"${character}" (U+${code})`;
  return `no font has the character ${name}, so it is drawn as a box; load one that does with loadFont(file)`;
}

function missingBox(text: string): Run {
  box ??= new OutlinePen().frame(0.06, 0, boxAdvance - 0.06, 0.7, 0.04).finish();
  return { glyphs: [{ text, x: 0, y: 0, advance: boxAdvance, outline: box }], width: boxAdvance };
}

interface Stretch {
  face: Face | undefined;
  text: string;
}

function splitByFace(line: string, faces: readonly Face[]): Stretch[] {
  const stretches: Stretch[] = [];
  const faceFor = (text: string): Face | undefined => faces.find((face) => [...text].every((c) => face.has(c)));
  const add = (face: Face | undefined, text: string): void => {
    const last = stretches.at(-1);
    if (face && last?.face === face) last.text += text;
    else stretches.push({ face, text });
  };

  // Most labels are ASCII, and compiling Unicode classes takes longer than setting one.
  if (/^[ -~]*$/.test(line) && faceFor(line) === faces[0]) return [{ face: faces[0], text: line }];
  // Joiners stay, since they steer the shaping of loaded fonts; other invisible characters are dropped.
  const visible = line.replace(/(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu, "");
  for (const cluster of visible.match(/.\p{M}*/gsu) ?? []) {
    const face = faceFor(cluster);
    if (face) add(face, cluster);
    else for (const character of cluster) if (!/[\u200c\u200d]/.test(character)) add(faceFor(character), character);
  }
  return stretches;
}
