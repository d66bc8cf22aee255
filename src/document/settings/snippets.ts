import type { Place } from "../place.ts";
import { isTexFormat } from "../tree.ts";

/** Raw text for the head, the start or the end of a document, sorted by the formats that can use it. */
export interface Snippet {
  tex: string;
  html: string;
  typst: string;
  place: Place;
  /** Whether its lines are those of a file, from `place` on. Otherwise `place` is that of its key. */
  isFile?: boolean;
}

const FOR_A_HEAD = /^ *<(style|script)\b[\s\S]*?<\/\1>|^ *<(link|meta)\b[^>]*>/gm;

/** Opens pandoc's raw fences and spans, and leaves out those for other formats. */
function unwrap(raw: string, isWanted: (format: string) => boolean): string {
  const keep = (format: string, content: string): string => (isWanted(format) ? content : "");
  return raw
    .replace(/^ *(`{3,}|~{3,}) *\{=(\w+)\} *\n([\s\S]*?)^ *\1 *$/gm, (...parts) => keep(parts[2], parts[3]))
    .replace(/`([^`]*)`\{=(\w+)\}/g, (...parts) => keep(parts[2], parts[1]));
}

function markedForTypst(raw: string): string {
  const parts = raw.matchAll(/^ *(`{3,}|~{3,}) *\{=typst\} *\n([\s\S]*?)^ *\1 *$|`([^`]*)`\{=typst\}/gm);
  return Array.from(parts, (part) => part[2] ?? part[3]).join("\n");
}

export function snippetOfValue(value: unknown, place: Place): Snippet {
  // YAML takes a line of TeX that has a colon and a space for a map.
  const pairs = typeof value === "object" && value !== null ? Object.entries(value) : undefined;
  const raw = pairs?.map(([key, rest]) => (rest === null ? key : `${key}: ${rest}`)).join("\n") ?? String(value);
  const forWeb = unwrap(raw, (format) => /^(html[45]?|revealjs)$/.test(format));
  return {
    tex: unwrap(raw, isTexFormat).replace(FOR_A_HEAD, "").trim(),
    html: /^ *<[a-z!][\s\S]*>/im.exec(forWeb)?.[0] ?? "",
    typst: markedForTypst(raw),
    place,
  };
}

export function snippetOfFile(text: string, place: Place): Snippet {
  const isHtml = /^\s*</.test(text) || /\.html?$/i.test(place.file);
  const language = /\.typ$/i.test(place.file) ? "typst" : isHtml ? "html" : "tex";
  return { tex: "", html: "", typst: "", [language]: isHtml ? text : text.trimEnd(), place, isFile: true };
}

export const texOf = (snippets: readonly Snippet[]): string => snippets.map(({ tex }) => tex).join("\n");
