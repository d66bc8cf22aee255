// How a document looks, as data that each writer spells.
import { OWN_CODE_STYLE } from "./code-styles.ts";
import { BLACK, CONTRAST, contrast, isDark, mix, WHITE } from "./colours.ts";
import { bringsColours, groundOfTheme } from "./looks/beamer-themes.ts";
import { DESIGNS, type Design } from "./looks/designs.ts";
import { type Colours, DARK_INKS, type Inks, LIGHT_INKS, type Palette, paletteOn, shadesOn } from "./looks/palette.ts";
import type { Metadata } from "./metadata.ts";
import { DECKS } from "./settings/formats.ts";

/** The colours of a document that chooses none. */
export const THEME: Colours = {
  ...LIGHT_INKS,
  ...shadesOn(WHITE),
  paper: WHITE,
  brand: LIGHT_INKS.accent,
  band: WHITE,
  title: LIGHT_INKS.heading,
  card: WHITE,
  rule: "C9D1DB",
  mark: shadesOn(WHITE).stress,
  panel: OWN_CODE_STYLE.ground,
  inset: WHITE,
};

export const USUAL_PALETTE: Palette = { colours: THEME, code: OWN_CODE_STYLE };

export interface Theme {
  design: Design;
  /** The author's beamer theme or template has the say, so the design is the usual one. */
  isAuthors: boolean;
  palette: Palette;
  /** That of the title page and the pages of sections, if they have a ground of their own. */
  cover: Palette | undefined;
  /** The ground of a `.standout` frame. */
  standout: string;
  on(ground: string): Palette;
}

const themes = new WeakMap<Metadata, Theme>();

/** Call this only once the document has been read. */
export function themeOf(metadata: Metadata): Theme {
  const theme = themes.get(metadata) ?? makeTheme(metadata);
  themes.set(metadata, theme);
  return theme;
}

function makeTheme(metadata: Metadata): Theme {
  const { format, settings, codeStyle } = metadata;
  const { look, accent } = settings;
  const isAuthors = format === "beamer" && bringsColours(metadata);
  const asked = look ? DESIGNS[look] : metadata.design;
  const design: Design = (!isAuthors && DECKS.includes(format) && asked) || DESIGNS.default;
  const brand = accent ?? design.brand;
  const chosen = codeStyle === OWN_CODE_STYLE ? undefined : codeStyle;
  const on = (ground: string): Palette => paletteOn(ground, inksOn(ground, design, accent), brand, chosen);

  const paper = (isAuthors ? groundOfTheme(metadata) : undefined) ?? design.paper;
  const isUsual = design === DESIGNS.default;
  const { colours, code } = on(paper);
  const palette = { colours, code };
  if (isUsual && paper === WHITE) {
    // The usual colours are chosen by eye, and only those that the author asks for change.
    palette.code = chosen ?? OWN_CODE_STYLE;
    const { heading, title, stress, dim, inset } = colours;
    const accented = accent && { accent: colours.accent, brand, heading, title };
    palette.colours = { ...THEME, ...accented, stress, dim, inset, panel: palette.code.ground };
  }
  if (accent && contrast(accent, paper) >= CONTRAST.lines) palette.colours.accent = accent;
  if (design.title === "band") Object.assign(palette.colours, { band: brand, title: on(brand).colours.heading });
  // A picture behind every slide would hide the ground that the text was coloured for.
  const cover = design.cover.isFilled && settings["background-image"].length === 0 ? on(brand) : undefined;
  return {
    design,
    isAuthors,
    palette,
    cover,
    on,
    standout: isUsual ? mix(palette.colours.accent, 0.55, BLACK) : brand,
  };
}

/** A design's own inks are for its own side, light or dark. */
function inksOn(ground: string, design: Design, accent: string | undefined): Inks {
  const neutral = isDark(ground) ? DARK_INKS : LIGHT_INKS;
  const isOwnSide = isDark(ground) === isDark(design.paper);
  const inks = isOwnSide ? design.inks : neutral;
  // On a ground in the accent, a paler or darker accent would look like a fault.
  if (ground === (accent ?? design.brand)) {
    const heading = isDark(ground) ? WHITE : BLACK;
    return { ...neutral, heading, accent: heading, ink: mix(heading, 0.92, ground), muted: mix(heading, 0.75, ground) };
  }
  if (!accent) return inks;
  return { ...inks, accent, heading: isOwnSide ? mix(accent, design.accentInHeadings, inks.ink) : inks.heading };
}
