// All the colours of a slide follow from its ground and a few inks, in such a way that text can be read.
import { type CodeStyle, DARK_CODE_STYLE, OWN_CODE_STYLE } from "../code-styles.ts";
import { adjusted, BLACK, CONTRAST, contrast, isDark, mix, readableOn, WHITE } from "../colours.ts";

/** The colours of text, before they are fitted to a ground. */
export const LIGHT_INKS = {
  ink: "1F2933",
  heading: "17324D",
  accent: "1F6FB2",
  muted: "66717E",
  alert: "C2410C",
  example: "25794F",
  note: "1F6FB2",
  warning: "8F6200",
  important: "8A3FB8",
};

export type Inks = typeof LIGHT_INKS;

export const DARK_INKS: Inks = {
  ink: "E6EAF0",
  heading: WHITE,
  accent: "7DB7EE",
  muted: "9BA6B3",
  alert: "FF9A68",
  example: "6FD39B",
  note: "7DB7EE",
  warning: "F2C55C",
  important: "CFA2F5",
};

export interface Colours extends Inks {
  /** The ground. */
  paper: string;
  /** The accent where it fills an area, and so need not be fit for text. */
  brand: string;
  /** The ground of a frame's title, and the title. */
  band: string;
  title: string;
  /** What a block is tinted on. */
  card: string;
  rule: string;
  /** Behind marked words. */
  mark: string;
  /** Behind code, behind code in a block, and behind a stressed line. */
  panel: string;
  inset: string;
  stress: string;
  /** Numbers of lines, and dimmed code. */
  dim: string;
}

export interface Palette {
  colours: Colours;
  code: CodeStyle;
}

/** The share of its title's colour in a block's ground. */
export const TINT = 0.09;
/** On a ground with this contrast to white or black, there is enough to spare for panels that are nearer to the ink. */
const AMPLE_CONTRAST = 13;

/** The marks on a listing, for the ground of its style. */
export const shadesOn = (panel: string): Pick<Colours, "stress" | "dim"> =>
  isDark(panel) ? { stress: "463D1C", dim: "80868E" } : { stress: "FFF1C2", dim: "A6AEB8" };

/** A style of code that the author has `chosen` brings its own ground, so it is the same on any. */
export function paletteOn(paper: string, given: Inks, brand: string, chosen: CodeStyle | undefined): Palette {
  const [toward, away] = isDark(paper) ? [WHITE, BLACK] : [BLACK, WHITE];
  const isAmple = contrast(paper, toward) >= AMPLE_CONTRAST;
  const card = isAmple ? paper : mix(paper, isDark(paper) ? 0.55 : 0.3, away);
  const readable = (colour: string): string =>
    adjusted(colour, paper, (ink) => [paper, mix(ink, TINT, card)].every((on) => contrast(ink, on) >= CONTRAST.text));
  const inks = Object.fromEntries(Object.entries(given).map(([name, colour]) => [name, readable(colour)])) as Inks;
  const code = chosen ?? codeOn(isAmple ? mix(inks.ink, 0.055, paper) : mix(card, 0.6, away));
  const inset = isDark(paper) ? mix(card, 0.7, BLACK) : WHITE;
  const colours = {
    ...inks,
    ...shadesOn(code.ground),
    paper,
    brand,
    band: paper,
    title: inks.heading,
    card,
    rule: mix(inks.ink, 0.25, paper),
    mark: shadesOn(paper).stress,
    panel: code.ground,
    inset: isDark(code.ground) === isDark(paper) ? inset : code.ground,
  };
  return { colours, code };
}

function codeOn(ground: string): CodeStyle {
  const { ink, tokens } = isDark(ground) ? DARK_CODE_STYLE : OWN_CODE_STYLE;
  const fitted = Object.entries(tokens).map(([kind, token]) => [
    kind,
    { ...token, colour: readableOn(ground, token.colour) },
  ]);
  return { ground, ink, tokens: Object.fromEntries(fitted) };
}

/** Every colour by one name, those of code too; with `base`, only those that differ from it. */
export function namedColours({ colours, code }: Palette, base?: Palette): [name: string, hex: string][] {
  const tokens = Object.entries(code.tokens).map(([kind, { colour }]) => [kind, colour]);
  const all: Record<string, string> = { ...colours, code: code.ink, ...Object.fromEntries(tokens) };
  const known = new Map(base && namedColours(base));
  return Object.entries(all).filter(([name, hex]) => known.get(name) !== hex);
}
