import type { RootContent } from "hast";
import { findGrammar } from "./grammars.ts";
import { kindOfScopes, type TokenKind } from "./palette.ts";

export { TOKEN_COLOURS, type TokenKind } from "./palette.ts";

export interface Token {
  text: string;
  /** Absent for plain text. */
  kind?: TokenKind;
}

/** Gives each line's tokens, whose texts join to that line. */
export type Highlighter = (lines: string[], language: string) => Token[][];

/** Some grammars take quadratic time on a line, so a listing with a longer one stays plain. */
const LONGEST_COLOURED_LINE = 2000;

const plain = (lines: string[]): Token[][] => lines.map((text) => (text === "" ? [] : [{ text }]));

/** Loads the grammars of these languages, named in lower case. Code in any other language stays plain. */
export async function loadHighlighter(languages: Iterable<string>): Promise<Highlighter> {
  const grammars = new Map([...new Set(languages)].map((language) => [language, findGrammar(language)]));
  const needed = [...grammars.values()].filter((grammar) => grammar !== undefined);
  if (needed.length === 0) return plain;
  const [{ createLowlight }, loaded] = await Promise.all([
    import("./lowlight.ts"),
    Promise.all(needed.map(async ({ name, load }) => [name, (await load()).default] as const)),
  ]);
  const lowlight = createLowlight(Object.fromEntries(loaded));
  return (lines, language) => {
    const name = grammars.get(language)?.name;
    if (!name || lines.length === 0 || lines.some((line) => line.length > LONGEST_COLOURED_LINE)) return plain(lines);
    const tokens: Token[][] = [[]];
    collect(lowlight.highlight(name, lines.join("\n"), { prefix: "" }).children, undefined, tokens);
    return tokens.length === lines.length ? tokens : plain(lines);
  };
}

function collect(nodes: RootContent[], kind: TokenKind | undefined, lines: Token[][]): void {
  for (const node of nodes) {
    if (node.type === "element") {
      collect(node.children, kindOfScopes(node.properties.className as string[], kind), lines);
    } else if (node.type === "text") {
      for (const [index, text] of node.value.split("\n").entries()) {
        if (index > 0) lines.push([]);
        const last = lines.at(-1)?.at(-1);
        if (last && last.kind === kind) last.text += text;
        else if (text !== "") lines.at(-1)?.push(kind ? { text, kind } : { text });
      }
    }
  }
}
