import { findOutsideBraces } from "../script/scanner.ts";

interface Macro {
  parameters: number;
  /** What the first argument is if it is optional and left out. */
  fallback?: string | undefined;
  body: string;
}

export type Macros = ReadonlyMap<string, Macro>;

/** What LaTeX users write and MathJax lacks. */
const BUILT_IN: [string, Macro][] = [
  ["ensuremath", { parameters: 1, body: "\\textrm{$#1$}" }],
  ["bm", { parameters: 0, body: "\\boldsymbol" }],
  ["xspace", { parameters: 0, body: "" }],
];
const DEFINITION =
  /\\((?:new|renew|provide)command|DeclareRobustCommand|DeclareMathOperator|g?def)\*?\s*(?:\{\s*\\([a-zA-Z]+)\s*\}|\\([a-zA-Z]+))\s*(?:\[(\d)\]\s*(?:\[([^\]]*)\]\s*)?|((?:#\d)+))?(?=[{\\])/g;
const TOKEN = /\\[a-zA-Z]+|\\?./suy;
const MOST_EXPANSIONS = 1000;
const LONGEST = 10_000;

/** The commands that some TeX defines. */
export function macrosOf(source: string): Macros {
  const tex = source.replace(/(\\.)|%.*/g, "$1");
  const macros = new Map(BUILT_IN);
  for (const { 0: head, 1: definer, 2: braced, 3: bare, 4: count, 5: fallback, 6: marks = "", index } of tex.matchAll(
    DEFINITION,
  )) {
    const name = braced ?? bare ?? "";
    const [body] = argumentAt(tex, index + head.length);
    if (definer === "providecommand" && macros.has(name)) continue;
    if (definer === "DeclareMathOperator") macros.set(name, { parameters: 0, body: `\\operatorname{${body}}` });
    else macros.set(name, { parameters: Number(count ?? marks.length / 2), fallback, body });
  }
  return macros;
}

/** Replaces the commands that `macros` knows by what they stand for. */
export function expand(source: string, macros: Macros): string {
  const [command, spaces] = [/\\([a-zA-Z]+)\s*|\\./gs, /\s*/y];
  let tex = source;
  let expansions = 0;
  for (let match = command.exec(tex); match; match = command.exec(tex)) {
    const macro = macros.get(match[1] ?? "");
    if (!macro) continue;
    let end = command.lastIndex;
    const values = Array.from({ length: macro.parameters }, (_, index) => {
      spaces.lastIndex = end;
      end += spaces.exec(tex)?.[0].length ?? 0;
      const isOptional = index === 0 && macro.fallback !== undefined;
      if (isOptional && tex[end] !== "[") return macro.fallback;
      const [value, next] = argumentAt(tex, end, isOptional ? "[]" : "{}");
      end = next;
      return value;
    });
    const pieces = macro.body
      .split(/#(\d)/)
      .map((piece, index) => (index % 2 ? (values[Number(piece) - 1] ?? "") : piece));
    const length = pieces.reduce((sum, piece) => sum + piece.length, tex.length);
    if (++expansions > MOST_EXPANSIONS || length > LONGEST) throw new Error(`\\${match[1]} expands without end`);
    tex = [tex.slice(0, match.index), ...pieces, tex.slice(end)].reduce(joinTokens);
    command.lastIndex = match.index;
  }
  return tex;
}

/** A command's name must not run on into the letters after it. */
const joinTokens = (before: string, after: string): string =>
  /^[a-zA-Z]/.test(after) && /\\[a-zA-Z]+$/.test(before) ? `${before} ${after}` : before + after;

/** A group without its brackets, or else one token, and the index after it. */
function argumentAt(tex: string, start: number, brackets = "{}"): [value: string, end: number] {
  const close = tex[start] === brackets[0] ? findOutsideBraces(tex, brackets.charAt(1), start + 1) : undefined;
  if (close !== undefined) return [tex.slice(start + 1, close), close + 1];
  TOKEN.lastIndex = start;
  const token = TOKEN.exec(tex)?.[0] ?? "";
  return [token, start + token.length];
}
