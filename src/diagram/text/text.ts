import { finite, oneOf, positive, refuse } from "../../geometry/arguments.ts";
import { type FaceStack, type Font, type FontName, faceStack } from "./fonts/font.ts";
import { Label, letteringIn } from "./label.ts";
import { type Anchor, Lettering } from "./lettering.ts";
import { type Passage, plainPassages, setText, type TextAlign, type TextSettings } from "./set-text.ts";

/** Words as a diagram. Its envelope and trace are the box of its lines, from the font's own measurements. */
export class Text extends Label {
  /** Uses the font's bold face. */
  bold(): this {
    return this.#set({ bold: true });
  }

  /** Uses the font's italic face. */
  italic(): this {
    return this.#set({ italic: true });
  }

  /** Chooses `"sans"` (as at first), `"serif"`, `"mono"`, or a font from `loadFont`. */
  font(font: FontName | Font): this {
    return this.#set({ font });
  }

  /** Lines up the lines with one another. The box and the local origin stay as they are. */
  textAlign(align: TextAlign): this {
    return this.#set({ align: oneOf("textAlign", align, ["left", "center", "right"]) });
  }

  /** Sets the distance between baselines, in ems. It is 1.2 for the bundled fonts. */
  lineHeight(ems: number): this {
    return this.#set({ lineHeight: positive("lineHeight", ems) });
  }

  /** Breaks lines where Unicode allows, to keep within a width. A longer word is left whole. */
  wrap(width: number): this {
    return this.#set({ room: { width: positive("wrap", width) } });
  }

  /** Wraps at the largest font size that keeps within a box. */
  fit(width: number, height: number): this {
    return this.#set({ room: { width: positive("fit", width), height: positive("fit", height) } });
  }

  /** The characters of each line, after wrapping. */
  get lines(): string[] {
    return letteringIn(this.node).lettering.layout.block.lines.slice();
  }

  #set(settings: Partial<TextSettings>): this {
    return this.with(settings);
  }
}

/** A text whose `passages` are made again for each choice of font. */
export function textOf(
  length: number,
  anchor: Anchor,
  passages: (settings: TextSettings, stack: FaceStack) => Passage[],
): Text {
  const align = anchor[0] <= 0 ? "left" : anchor[0] >= 1 ? "right" : "center";
  const settings: TextSettings = { font: "sans", bold: false, italic: false, size: 1, align };
  const letter = (chosen: TextSettings): Lettering => {
    // Finding the faces now puts an error about them on the author's line.
    const stack = faceStack(chosen.font, chosen.bold, chosen.italic);
    return new Lettering(length, anchor, () => setText(passages(chosen, stack), chosen, stack));
  };
  return new Text({ settings, letter });
}

function anchored(caller: string, words: string | number, anchor: Anchor): Text {
  if (typeof words !== "string" && typeof words !== "number") refuse(caller, "a string", words);
  const content = String(words);
  return textOf(content.length, anchor, (_, stack) => plainPassages(content, stack));
}

/** Text at one unit to the em, centred on the origin, and filled by `fc`. A newline starts a new line. */
export const text = (words: string | number): Text => anchored("text", words, [0.5, 0.5]);

/** Text with the origin at the start of its first baseline. */
export const baselineText = (words: string | number): Text => anchored("baselineText", words, [0, "baseline"]);

/** Text with the origin at its top left corner. */
export const topLeftText = (words: string | number): Text => anchored("topLeftText", words, [0, 1]);

/** Text with the origin anywhere in its box: (0, 0) is the bottom left corner, and (1, 1) the top right. */
export const alignedText = (x: number, y: number, words: string | number): Text =>
  anchored("alignedText", words, [finite("alignedText", x), finite("alignedText", y)]);
