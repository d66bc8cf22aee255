// The themes of reveal.js, as designs of ours in their colours.
import { isDark } from "../colours.ts";
import { DESIGNS, type Design } from "./designs.ts";
import { DARK_INKS, LIGHT_INKS } from "./palette.ts";

export interface ThemeColours {
  paper?: string | undefined;
  ink?: string | undefined;
  heading?: string | undefined;
  accent?: string | undefined;
}

declare module "../metadata.ts" {
  interface Metadata {
    /** That of the author's reveal.js theme. A `look` comes before it. */
    design?: Design | undefined;
  }
}

/**
 * The ground, the text, headings and links. A theme that is black on white needs nothing but our usual design. Our type
 * is thinner than theirs, so the two Solarized themes have stronger ink.
 */
const COLOURS: Record<string, string> = {
  default: "",
  white: "",
  simple: "",
  black: "191919 FFFFFF FFFFFF 42AFFA",
  dark: "191919 FFFFFF FFFFFF 42AFFA",
  league: "1C1E20 EEEEEE EEEEEE 13DAEC",
  night: "111111 FFFFFF FFFFFF E7AD52",
  blood: "222222 EEEEEE EEEEEE AA2233",
  moon: "002B36 C3CECE EEE8D5 268BD2",
  dracula: "282A36 F8F8F2 BD93F9 FF79C6",
  beige: "F7F3DE 333333 333333 8B743D",
  serif: "F0F1EB 000000 383D3D 51483D",
  sky: "F7FBFC 333333 333333 2A76DD",
  solarized: "FDF6E3 42565D 073642 268BD2",
};

export const isRevealTheme = (name: string): boolean => Object.hasOwn(COLOURS, name);

/** `own` are the author's changes to the theme. Nothing if there is no colour in either. */
export function designOfTheme(name: string, own: ThemeColours): Design | undefined {
  const [paper, ink, heading, accent] = COLOURS[name]?.match(/\w+/g) ?? [];
  if (!paper && !Object.values(own).some(Boolean)) return undefined;
  const ground = own.paper ?? paper ?? DESIGNS.default.paper;
  const usual = isDark(ground) ? DARK_INKS : LIGHT_INKS;
  const inks = {
    ...usual,
    ink: own.ink ?? ink ?? usual.ink,
    heading: own.heading ?? heading ?? own.ink ?? usual.heading,
    accent: own.accent ?? accent ?? usual.accent,
  };
  return { ...DESIGNS.default, paper: ground, brand: inks.accent, inks, family: name === "serif" ? "serif" : "sans" };
}
