import type { CompletionItemKind } from "vscode-languageserver";
import type { Place } from "../../document/place.ts";

/** A word that may stand at the cursor. */
export interface Offer {
  word: string;
  kind: CompletionItemKind;
  /** What always follows it, such as `=`. */
  suffix?: string;
  /** A few plain words. */
  detail?: string;
  /** In Markdown. */
  help: string;
  /** Where it is defined. */
  place?: Place;
}
