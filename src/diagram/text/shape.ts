import { clustersOf, describeCharacter, isEmoji } from "../../scene/font-wishes.ts";
import type { Outline, Typeface } from "../../scene/scene.ts";
import { system } from "./assets/load.ts";
import type { Face, Run } from "./fonts/face.ts";
import { OutlinePen } from "./outline-pen.ts";

export interface DirectedRun {
  /** In the order of reading. */
  text: string;
  isBackwards: boolean;
}

/** What only Node has. A browser has only the bundled fonts, none of whose scripts runs from right to left. */
export interface System {
  faceFor(cluster: string, line: string, typeface: Typeface): Face | undefined;
  runsOf(line: string): DirectedRun[];
}

export interface ShapedText extends Run {
  /** The characters that no face has, which are drawn as boxes. */
  readonly missing: readonly string[];
}

const boxAdvance = 0.525;
let box: Outline | undefined;

const MAY_RUN_BACKWARDS = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

/**
 * Sets one line. Each letter, with its accents, comes from the first face that has it. Given a typeface, the
 * system's fonts in that style come after those.
 */
export function shapeLine(line: string, faces: readonly Face[], typeface?: Typeface): ShapedText {
  const glyphs: Run["glyphs"][number][] = [];
  const missing: string[] = [];
  let width = 0;
  const fromSystem = (cluster: string): Face | undefined => typeface && system?.faceFor(cluster, line, typeface);
  const runs = system && MAY_RUN_BACKWARDS.test(line) ? system.runsOf(line) : [{ text: line, isBackwards: false }];
  for (const { text: whole, isBackwards } of runs) {
    const stretches = splitByFace(whole, faces, fromSystem);
    for (const { face, text } of isBackwards ? stretches.reverse() : stretches) {
      const run = face ? face.shape(text, isBackwards) : missingBox(text);
      if (!face) missing.push(text);
      for (const glyph of run.glyphs) glyphs.push(width === 0 ? glyph : { ...glyph, x: glyph.x + width });
      width += run.width;
    }
  }
  return { glyphs, width, missing };
}

export const missingGlyphWarning = (character: string): string =>
  `no font has the character ${describeCharacter(character)}, so it is drawn as a box; load one that does with loadFont(file)`;

function missingBox(text: string): Run {
  box ??= new OutlinePen().frame(0.06, 0, boxAdvance - 0.06, 0.7, 0.04).finish();
  return { glyphs: [{ text, x: 0, y: 0, advance: boxAdvance, outline: box }], width: boxAdvance };
}

interface Stretch {
  face: Face | undefined;
  text: string;
}

function splitByFace(
  line: string,
  faces: readonly Face[],
  fromSystem: (cluster: string) => Face | undefined,
): Stretch[] {
  const stretches: Stretch[] = [];
  const faceFor = (text: string): Face | undefined => faces.find((face) => [...text].every((c) => face.has(c)));
  const add = (face: Face | undefined, text: string): void => {
    const last = stretches.at(-1);
    if (face && last?.face === face) last.text += text;
    else stretches.push({ face, text });
  };

  // Most labels are ASCII, and compiling Unicode classes takes longer than setting one.
  if (/^[ -~]*$/.test(line) && faceFor(line) === faces[0]) return [{ face: faces[0], text: line }];
  for (const whole of clustersOf(line)) {
    const picture = isEmoji(whole) ? fromSystem(whole) : undefined;
    // Joiners stay, since they steer the shaping of some scripts; other invisible characters are dropped.
    const cluster = picture ? whole : whole.replace(/(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu, "");
    const letters = cluster.replace(/[\u200c\u200d]/g, "");
    if (letters === "") continue;
    const face = picture ?? faceFor(cluster) ?? (faceFor(letters) ? undefined : fromSystem(cluster));
    if (face) add(face, cluster);
    else for (const character of letters) add(faceFor(character) ?? fromSystem(character), character);
  }
  return stretches;
}
