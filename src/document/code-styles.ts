// How code is coloured, as data that each writer spells.
import { readColour } from "./colours.ts";

export const TOKEN_KINDS = ["keyword", "type", "function", "string", "constant", "comment", "meta", "removed"] as const;

export type TokenKind = (typeof TOKEN_KINDS)[number];

/** Colours are six hexadecimal digits. */
export interface TokenStyle {
  colour: string;
  isBold?: boolean;
  isItalic?: boolean;
}

export interface CodeStyle {
  ground: string;
  ink: string;
  tokens: Record<TokenKind, TokenStyle>;
}

/** Each kind's colour in turn, or `-` for the ink's, followed by `/b` for bold and `/i` for italic. */
function style(ground: string, ink: string, kinds: string): CodeStyle {
  const tokens = kinds.split(" ").map((each, index) => {
    const [colour = "-", face = ""] = each.split("/");
    return [
      TOKEN_KINDS[index],
      { colour: colour === "-" ? ink : colour, isBold: face.includes("b"), isItalic: face.includes("i") },
    ];
  });
  return { ground, ink, tokens: Object.fromEntries(tokens) };
}

const [PANEL, INK] = ["F3F5F8", "1F2933"];

export const OWN_CODE_STYLE = style(PANEL, INK, "7B35A8 0B7285 1F5FAE 2B7A3D B3500E 5F6B78 8A6116 B4323A");

/** The same hues, for a dark ground. */
export const DARK_CODE_STYLE = style("1F242B", "E6EAF0", "D2A8F5 6CD0DE 8DBDF7 8FD69B F7AE72 9BA6B3 E3C26F F79097");

/** By pandoc's names, in the colours that those stand for. */
export const CODE_STYLES: ReadonlyMap<string, CodeStyle> = new Map([
  ["default", OWN_CODE_STYLE],
  ["none", style(PANEL, INK, "- - - - - - - -")],
  ["pygments", style(PANEL, INK, "007020/b 902000 06287E 4070A0 40A070 60A0B0/i BC7A00 FF0000")],
  ["tango", style("F8F8F8", "000000", "204A87/b 204A87 - 4E9A06 0000CF 8F5902/i 8F5902/i A40000")],
  ["espresso", style("2A211C", "BDAE9D", "43A8ED/b - FF9358/b 049B0A 44AA43 0066FF/bi -/b FFFF00")],
  ["zenburn", style("303030", "CCCCCC", "F0DFAF DFDFBF EFEF8F CC9393 DCDCCC 7F9F7F FFCFAF/b C3BF9F")],
  ["kate", style("FFFFFF", "1F1C1B", "-/b 0057AE 644A9B BF0303 B08000 898887 006E28 BF0303")],
  ["monochrome", style(PANEL, "000000", "-/b - - - - -/i -/b -/b")],
  ["breezedark", style("232629", "CFCFC2", "-/b 2980B9 8E44AD F44F4F F67400 7A7C7D 27AE60 DA4453")],
  ["haddock", style(PANEL, "000000", "0000FF - - 008080 - 008000 FF4000 FF0000")],
]);

/** What pandoc and KDE's themes call each kind. */
export const KDE_NAMES: Record<TokenKind, string> = {
  keyword: "Keyword",
  type: "DataType",
  function: "Function",
  string: "String",
  constant: "DecVal",
  comment: "Comment",
  meta: "Preprocessor",
  removed: "Error",
};

type KdeStyle = Partial<Record<"text-color" | "background-color" | "bold" | "italic", unknown>>;
type KdeTheme = KdeStyle & {
  "text-styles"?: Record<string, KdeStyle | undefined>;
  "editor-colors"?: Record<string, unknown>;
};

/** Reads a `.theme` file, as `pandoc --print-highlight-style` writes one. Nothing if the text is none. */
export function parseCodeStyle(json: string): CodeStyle | undefined {
  let theme: KdeTheme | null;
  try {
    theme = JSON.parse(json);
  } catch {
    return undefined;
  }
  const styles = theme?.["text-styles"];
  if (!theme || !styles) return undefined;
  const hex = (...colours: unknown[]): string | undefined =>
    colours.map((colour) => (typeof colour === "string" ? readColour(colour)?.hex : undefined)).find(Boolean);
  const editor = theme["editor-colors"];
  const ink = hex(theme["text-color"], styles.Normal?.["text-color"]) ?? INK;
  const tokens = TOKEN_KINDS.map((kind) => {
    const { "text-color": colour, bold, italic } = styles[KDE_NAMES[kind]] ?? {};
    return [kind, { colour: hex(colour) ?? ink, isBold: bold === true, isItalic: italic === true }];
  });
  const ground = hex(theme["background-color"], editor?.["background-color"], editor?.BackgroundColor) ?? PANEL;
  return { ground, ink, tokens: Object.fromEntries(tokens) };
}
