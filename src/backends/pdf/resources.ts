import type { Bitmap } from "../../scene/scene.ts";
import type { Samples } from "../raster/samples.ts";
import { hex, utf16 } from "../shared/adobe.ts";
import { remember } from "../shared/remember.ts";
import { FONT_MATRIX, type FontGlyph, fontBox, Type3Fonts } from "../shared/type3.ts";
import type { PdfFile, Reference } from "./file.ts";
import toUnicode from "./to-unicode.cmap?raw";

/** The objects that all pages share. */
export class Resources {
  readonly glyphs = new Type3Fonts();
  readonly font = remember((_index: number) => this.file.reserve());
  /** Adds an object unless an equal one is there already. */
  readonly object = remember((source: string) => this.file.add(source));

  constructor(
    readonly file: PdfFile,
    private readonly samples: ReadonlyMap<Bitmap, Samples>,
  ) {}

  readonly image = remember((bitmap: Bitmap): Reference => {
    const { width, height, colourSpace, filter, data, alpha, profile } = this.samples.get(bitmap)!;
    const image = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /Interpolate true`;
    const mask = alpha && this.file.addEncodedStream(`${image} /ColorSpace /DeviceGray /Filter /FlateDecode`, alpha);
    const channels = `/N ${colourSpace === "DeviceRGB" ? 3 : 1} /Alternate /${colourSpace}`;
    const space = profile ? `[/ICCBased ${this.file.addStream(channels, profile)}]` : `/${colourSpace}`;
    const entries = `${image} /ColorSpace ${space} /Filter /${filter}${mask ? ` /SMask ${mask}` : ""}`;
    return this.file.addEncodedStream(entries, data);
  });

  /** Once every page is drawn, and so every glyph is known. */
  writeFonts(): void {
    for (const [index, glyphs] of this.glyphs.fonts.entries()) {
      const procedures = glyphs.map(
        ({ code, width, box, drawing }) =>
          `/g${code} ${this.file.addStream("", `${width} 0 ${box.join(" ")} d1\n${drawing}`)}`,
      );
      this.file.put(
        this.font(index),
        `<< /Type /Font /Subtype /Type3 /FontMatrix ${FONT_MATRIX} /FontBBox ${fontBox(glyphs)} /Resources << >>\n`,
        `/FirstChar 0 /LastChar ${glyphs.length - 1} /Widths [${glyphs.map(({ width }) => width).join(" ")}]\n`,
        `/Encoding << /Differences [0 ${glyphs.map(({ code }) => `/g${code}`).join(" ")}] >>\n`,
        `/CharProcs << ${procedures.join(" ")} >>\n/ToUnicode ${this.file.addStream("", characterMap(glyphs))} >>`,
      );
    }
  }
}

/** What makes the text searchable. A block may hold at most 100 entries, so each gets its own. */
function characterMap(glyphs: readonly FontGlyph[]): string {
  const entries = glyphs.map(
    ({ code, text }) => `1 beginbfchar <${hex(code, 2)}> <${utf16(text || "\u200b")}> endbfchar`,
  );
  return toUnicode.replace("% characters", entries.join("\n"));
}
