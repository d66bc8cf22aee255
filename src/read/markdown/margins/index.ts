// Pandoc is looser about the start of a line than CommonMark, and micromark settles which list or quote a line is in
// before an extension sees it. So these passes change margins before parsing. They keep every line's number.
import { outdentElements } from "./indented-elements.ts";
import { indentLazyDisplays } from "./lazy-displays.ts";
import { indentLazyFences } from "./lazy-fences.ts";
import { markLazyQuotes } from "./lazy-quotes.ts";

export function withStrictMargins(source: string, { hasBirdTracks }: { hasBirdTracks: boolean }): string {
  const indented = indentLazyDisplays(indentLazyFences(outdentElements(source)));
  return hasBirdTracks ? indented : markLazyQuotes(indented);
}
