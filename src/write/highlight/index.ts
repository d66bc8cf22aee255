import type { RootContent } from "hast";
import type { createLowlight } from "lowlight";
import type { TokenKind } from "../../document/code-styles.ts";
import { findGrammar, type Grammar } from "./grammars.ts";
import { kindOfScopes } from "./scopes.ts";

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

type Lowlight = ReturnType<typeof createLowlight>;

/** A rebuild uses its compiled grammars again. Another set gets its own, since one grammar can embed another. */
let latest: { key: string; lowlight: Promise<Lowlight>; trees: Map<string, RootContent[]> } | undefined;

async function loadLowlight(grammars: Grammar[]): Promise<Lowlight> {
  const [library, loaded] = await Promise.all([
    import("./lowlight.ts"),
    Promise.all(grammars.map(async ({ name, load }) => [name, (await load()).default] as const)),
  ]);
  return library.createLowlight(Object.fromEntries(loaded));
}

/** Loads the grammars of these languages, named in lower case. Code in any other language stays plain. */
export async function loadHighlighter(languages: Iterable<string>): Promise<Highlighter> {
  const grammars = new Map([...new Set(languages)].map((language) => [language, findGrammar(language)]));
  const needed = [...grammars.values()].filter((grammar) => grammar !== undefined);
  if (needed.length === 0) return plain;
  const key = needed
    .map(({ name }) => name)
    .sort()
    .join();
  if (latest?.key !== key) latest = { key, lowlight: loadLowlight(needed), trees: new Map() };
  // It also has the listings of the last weave, most of which are as they were.
  const [earlier, trees] = [latest.trees, new Map<string, RootContent[]>()];
  latest.trees = trees;
  const lowlight = await latest.lowlight;
  return (lines, language) => {
    const name = grammars.get(language)?.name;
    if (!name || lines.length === 0 || lines.some((line) => line.length > LONGEST_COLOURED_LINE)) return plain(lines);
    const tokens: Token[][] = [[]];
    const code = lines.join("\n");
    const tree = earlier.get(`${name} ${code}`) ?? lowlight.highlight(name, code, { prefix: "" }).children;
    trees.set(`${name} ${code}`, tree);
    collect(tree, undefined, tokens);
    return tokens.length === lines.length ? tokens : plain(lines);
  };
}

const MOST_COLOURED_AHEAD = 20;

/** Work for while the program runs: the first use of a grammar is slow, and the writer finds these listings done. */
export async function colourAhead(chunks: { language: string; value: string }[]): Promise<void> {
  if (latest) return;
  const highlight = await loadHighlighter(chunks.map(({ language }) => language));
  for (const { language, value } of chunks.slice(0, MOST_COLOURED_AHEAD)) highlight(value.split("\n"), language);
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
