import type { Node, RootContent } from "mdast";
import type { Listing } from "../../resolved.ts";
import { expandTabs } from "../../tabs.ts";
import type { Item } from "../build.ts";

export type Token =
  /** Without its backslash or any star. */
  | { kind: "command"; name: string; source: string; at: Node }
  /** Words, white space, or one of the signs that delimit arguments and cells. */
  | { kind: "text" | "space" | "sign"; source: string; at: Node }
  /** A picture that only TeX can draw. */
  | { kind: "drawing"; name: string; source: string; at: Node }
  /** What needs no more reading: a formula, verbatim text, or a sibling that is not TeX. */
  | { kind: "item"; item: Item; source: string; at: Node };

const TOKEN = /%.*(?:\n[ \t]*(?!\s))?|\\(?:[a-zA-Z@]+|[\s\S])\*?|\$\$?|[ \t\n]+|[{}[\]<>&]|[^\\%$ \t\n{}[\]<>&]+|\\/y;
const ENVIRONMENT = /\s*\{([^{}\s]+)\}/y;
const MATHS = /^(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?$/;
const VERBATIM = /^(\w*[vV]erbatim\*?|lstlisting|minted|alltt)$/;
const DRAWING =
  /^(tikzpicture|tikzcd|pgfpicture|picture|pspicture\*?|circuitikz|forest|axis|xy|asy|mplibcode|prooftree|algorithmic|ganttchart|bytefield)$/;
const MATHS_CLOSERS: Record<string, string> = { $: "$", $$: "$$", "\\(": "\\)", "\\[": "\\]" };

/** `start` is where the TeX starts. Each token gets its own line. */
export function tokensOf(tex: string, start: Node): Token[] {
  const tokens: Token[] = [];
  const missing = new Set<string>();
  let [index, at] = [0, start];

  /** Goes past `closer`, and gives the text before it. A closer that is missing is searched for only once. */
  function takeUpTo(closer: string): string | undefined {
    let end = missing.has(closer) ? -1 : tex.indexOf(closer, index);
    while (closer.startsWith("$") && tex[end - 1] === "\\" && tex[end - 2] !== "\\") end = tex.indexOf(closer, end + 1);
    if (end < 0) return void missing.add(closer);
    const text = tex.slice(index, end);
    index = end + closer.length;
    return text;
  }

  /** What starts with this token and is not read as TeX is. */
  function wholeFrom(written: string): Partial<Token> | undefined {
    const item = (node: RootContent): Partial<Token> => ({ kind: "item", item: { ...at, ...node } as Item });
    if (Object.hasOwn(MATHS_CLOSERS, written)) {
      const value = takeUpTo(MATHS_CLOSERS[written] ?? "")?.trim();
      return value === undefined
        ? undefined
        : item({ type: "formula", value, display: written === "$$" || written === "\\[" });
    }
    if (/^\\(verb\*?|lstinline)$/.test(written) && tex[index] !== "[") {
      const value = takeUpTo(tex[index++] === "{" ? "}" : tex.charAt(index - 1));
      return item({ type: "inlineCode", value: value ?? "" });
    }
    if (/^\\(url|href|path|nolinkurl)$/.test(written) && tex[index] === "{") {
      tokens.push({ kind: "command", name: written.slice(1), source: "", at });
      index++;
      return item({ type: "text", value: (takeUpTo("}") ?? "").replace(/\\([%#&_~])/g, "$1") });
    }
    ENVIRONMENT.lastIndex = index;
    const [opening = "", name = ""] = (written === "\\begin" && ENVIRONMENT.exec(tex)) || [];
    if (!MATHS.test(name) && !VERBATIM.test(name) && !DRAWING.test(name) && name !== "comment") return undefined;
    const text = takeUpTo(`\\end{${name}}`)?.slice(opening.length);
    if (text === undefined) return undefined;
    if (name === "comment") return { kind: "space" };
    if (DRAWING.test(name)) return { kind: "drawing", name };
    return item(
      VERBATIM.test(name)
        ? listingOf(name, text)
        : { type: "formula", display: true, value: `\\begin{${name}}${text}\\end{${name}}` },
    );
  }

  while (index < tex.length) {
    const from = index;
    TOKEN.lastIndex = index;
    const [written = tex.charAt(index)] = TOKEN.exec(tex) ?? [];
    index += written.length;
    const token = written.startsWith("%") ? undefined : (wholeFrom(written) ?? plainToken(written));
    const source = tex.slice(from, index);
    if (token) tokens.push({ ...token, source, at } as Token);
    const line = (at.position?.start.line ?? 1) + source.split("\n").length - 1;
    if (line !== at.position?.start.line)
      at = { ...at, position: { start: { line, column: 1 }, end: { line, column: 1 } } };
  }
  return tokens;
}

function plainToken(written: string): Partial<Token> {
  if (written.startsWith("\\")) return { kind: "command", name: written.slice(1).replace(/(?<=.)\*$/s, "") };
  if (/\n\s*\n/.test(written)) return { kind: "command", name: "par" };
  return { kind: /^[ \t\n]/.test(written) ? "space" : /^[{}[\]<>&]/.test(written) ? "sign" : "text" };
}

function listingOf(name: string, text: string): Listing {
  const [, options = "", code = ""] = /^(.*)\n?([\s\S]*)$/.exec(text) ?? [];
  const language = name === "minted" ? /\{(\w+)\}\s*$/.exec(options)?.[1] : /language=\{?([\w+#]+)/.exec(options)?.[1];
  const source = /^\s*([[{].*)?$/.test(options) ? code : text;
  const lines = source
    .trimEnd()
    .split("\n")
    .map((line) => ({ text: expandTabs(line) }));
  return { type: "listing", role: "code", language: language?.toLowerCase() ?? "", lines };
}
