// The newcode style: Haskell or Agda with the formats applied as macros.
import { applyFormats, type Refuse } from "./apply.ts";
import type { Formats } from "./formats.ts";
import { Speller } from "./spelling.ts";
import { tokenize } from "./tokens.ts";

/** The source's own spaces and line ends go back in by their places, so that its layout holds. */
export function programText(code: string, formats: Formats, refuse: Refuse): string {
  const tokens = applyFormats(tokenize(code, formats.language), formats, refuse, false);
  return formats.substitute("code", new Speller(formats, undefined, (text) => text, refuse).spell(tokens));
}
