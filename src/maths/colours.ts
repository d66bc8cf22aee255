import { COLORS } from "mathjax-full/js/input/tex/color/ColorConstants.js";
import { ColorModel } from "mathjax-full/js/input/tex/color/ColorUtil.js";
import { cssColour, paletteOf, rgbOf } from "../scene/xcolor.ts";

/** MathJax's colours, with xcolor's mixtures such as `red!60`, and its models `HTML` and `cmyk`. */
export class Xcolor extends ColorModel {
  private readonly defined = new Map<string, string>(COLORS);

  override getColor(model: string, written: string): string {
    if (model === "HTML" || model === "cmyk") {
      const bytes = rgbOf(model, written).map((channel) => Math.round(channel * 255));
      return super.getColor("RGB", bytes.join(","));
    }
    if (!written.includes("!")) return super.getColor(model, written);
    const palette = new Map(paletteOf(""));
    for (const [name, hex] of this.defined) if (/^#\w{6}$/.test(hex)) palette.set(name, rgbOf("HTML", hex));
    const mixed = cssColour(written, palette);
    if (!mixed) throw new Error(`"${written}" is not a colour; write one as red!60 or red!60!black`);
    return mixed.replaceAll(" ", ",");
  }

  override defineColor(model: string, name: string, written: string): void {
    const colour = this.getColor(model, written);
    this.defined.set(name, colour);
    super.defineColor("named", name, colour);
  }
}
