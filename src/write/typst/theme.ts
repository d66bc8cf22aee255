// The theme, as the library's functions read it.
import { decimal } from "../../backends/shared/output.ts";
import { BLACK, readableOn, readColour } from "../../document/colours.ts";
import { TYPE_SIZES } from "../../document/look.ts";
import { boxOf, type Ornament } from "../../document/looks/designs.ts";
import { type Palette, TINT } from "../../document/looks/palette.ts";
import { themeOf } from "../../document/theme.ts";
import { cssColour, paletteOf } from "../../scene/xcolor.ts";
import { paperOf } from "../sizing/paper.ts";
import type { TypstJob } from "./job.ts";
import { array, colour, named } from "./syntax.ts";
import { quote } from "./text.ts";

/** The colours that `s` holds: those of a slide with a ground of its own, or else the document's. */
export function themeColours(job: TypstJob, own?: Palette): string {
  const { settings, metadata, isDeck } = job;
  const palette = own ?? themeOf(metadata).palette;
  const { accent, paper } = palette.colours;
  const linkColour = (key: "linkcolor" | "urlcolor" | "toccolor"): string => {
    const written = settings[key];
    if (settings.colorlinks === false) return "none";
    const hex = written && readColour(cssColour(written, paletteOf(metadata.setUp.tex)) ?? written)?.hex;
    if (written && !hex)
      job.warn(`"${written}" is not a colour; write one as "teal" or "#008080"`, job.placeOfKey(key));
    return colour(hex && own ? readableOn(paper, hex) : hex || accent);
  };
  const ink = isDeck ? palette.colours.ink : BLACK;
  const colours = Object.entries({ ...palette.colours, ink, label: isDeck ? accent : ink });
  const toc = settings.toccolor ? linkColour("toccolor") : "none";
  const more = named({ link: linkColour("linkcolor"), url: linkColour("urlcolor"), toc, syntax: codeColours(palette) });
  return array([...colours.map(([name, hex]) => `${name}: ${colour(hex)}`), ...more]);
}

function codeColours({ colours, code }: Palette): string {
  const kinds = Object.entries(code.tokens).map(([kind, { colour: hex, isBold, isItalic }]) => {
    const style = named({ fill: colour(hex), weight: isBold && '"bold"', style: isItalic && '"italic"' });
    return `${kind}: ${array(style)}`;
  });
  const [ink, stress, dim] = [code.ink, colours.stress, colours.dim].map(colour);
  return array(named({ ink, stress, dim, tokens: array(kinds) }));
}

export function designValues({ metadata, settings }: TypstJob): string {
  const { title, titleSize, isCentred, isBold, blockEdge, hasProgress, ornaments, cover } = themeOf(metadata).design;
  const boxes = (some: Ornament[]): string =>
    array(
      some.map((each) =>
        array([quote(each.colour), ...boxOf(each, paperOf(settings)).map((side) => `${decimal(side)}mm`)]),
      ),
    );
  return array(
    named({
      title: quote(title),
      size: TYPE_SIZES[titleSize],
      align: isCentred ? "center" : "start",
      weight: quote(isBold ? "bold" : "regular"),
      edge: quote(blockEdge),
      tint: `${decimal(100 * TINT)}%`,
      progress: String(hasProgress),
      ornaments: boxes(ornaments),
      cover: array(named({ size: TYPE_SIZES[cover.size], ornaments: boxes(cover.ornaments) })),
    }),
  );
}
