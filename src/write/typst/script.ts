import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { languageOfHan } from "../../scene/font-wishes.ts";
import { languageCode } from "../language.ts";
import { descendants } from "../nodes.ts";
import type { Writing } from "../writing.ts";
import { named } from "./syntax.ts";
import { quote } from "./text.ts";

const BACKWARD_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const BACKWARD_LANGUAGES = /^(ar|ckb|dv|fa|he|ks|ps|sd|ug|ur|yi)$/;

/** Whether the document as a whole runs from right to left. */
export function isBackwards({ settings: { dir, lang = "" } }: Writing): boolean {
  return dir === "rtl" || (dir !== "ltr" && BACKWARD_LANGUAGES.test(languageCode(lang) ?? ""));
}

/** The arguments of `text` for a passage that is not in the document's script: by its first letter, and by its kana. */
export function scriptOf(nodes: readonly Nodes[], job: Writing): string {
  if (!/[^\0-\u058f]/.test(textOf(nodes))) return "";
  const text = descendants(nodes)
    .map((node) => (node.type === "text" ? node.value : ""))
    .join("");
  const [letter = ""] = /\p{L}/u.exec(text) ?? [];
  const lang = languageOfHan(text, job.settings.lang);
  const turns = job.settings.dir !== "ltr" && !isBackwards(job) && BACKWARD_LETTER.test(letter);
  return named({ dir: turns && "rtl", lang: lang !== job.settings.lang && lang && quote(lang) }).join(", ");
}
