import type { Bitmap } from "../../scene/scene.ts";
import type { Samples } from "../raster/samples.ts";
import { utf16 } from "../shared/adobe.ts";
import { remember } from "../shared/remember.ts";
import { FONT_MATRIX, type FontGlyph, fontBox, Type3Fonts } from "../shared/type3.ts";

/** The fonts and bitmaps that all pages share, defined once in the document's setup. */
export class Resources {
  readonly glyphs = new Type3Fonts();
  private readonly streams: string[] = [];

  constructor(private readonly samples: ReadonlyMap<Bitmap, Samples>) {}

  /** The code that paints a bitmap over the unit square. */
  readonly image = remember((bitmap: Bitmap): string => {
    const { width, height, colourSpace, filter, data } = this.samples.get(bitmap)!;
    const name = `I${this.streams.length}`;
    this.streams.push(
      `/${name} currentfile /ASCII85Decode filter /ReusableStreamDecode filter\n${ascii85(data)}\ndef\n`,
    );
    return [
      `/${colourSpace} setcolorspace ${name} 0 setfileposition`,
      `<< /ImageType 1 /Width ${width} /Height ${height} /BitsPerComponent 8 /Interpolate true`,
      `/Decode [${colourSpace === "DeviceRGB" ? "0 1 0 1 0 1" : "0 1"}] /ImageMatrix [${width} 0 0 ${-height} 0 ${height}]`,
      `/DataSource ${name} /${filter} filter >> image`,
    ].join("\n");
  });

  definitions(): string {
    return this.glyphs.fonts.map(defineFont).join("") + this.streams.join("");
  }
}

function defineFont(glyphs: readonly FontGlyph[], index: number): string {
  // Names in Adobe's convention tell a converter which characters the glyphs stand for.
  const name = ({ text, code }: FontGlyph): string => `/${text ? `uni${utf16(text.slice(0, 8))}` : "g"}.${code}`;
  const procedures = glyphs.map(
    (glyph) => `${name(glyph)} { ${glyph.width} 0 ${glyph.box.join(" ")} setcachedevice\n${glyph.drawing}}\n`,
  );
  return `/F${index} [${glyphs.map(name).join("\n")}]\n<<\n${procedures.join("")}>> ${fontBox(glyphs)} ${FONT_MATRIX} Type3 def\n`;
}

/** Each line starts with a space, so that none can be taken for a `%%` comment. */
function ascii85(data: Uint8Array): string {
  const groups = Math.ceil(data.length / 4);
  const padded = Buffer.concat([data], 4 * groups);
  const digits = Buffer.alloc(5 * groups);
  for (let group = 0; group < groups; group++) {
    for (let place = 4, rest = padded.readUInt32BE(4 * group); place >= 0; place--, rest = Math.floor(rest / 85)) {
      digits[5 * group + place] = 33 + (rest % 85);
    }
  }
  return `${digits.toString("latin1", 0, groups + data.length).replace(/.{1,75}/g, " $&\n")}~>`;
}
