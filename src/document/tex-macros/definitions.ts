import { argumentAt } from "./groups.ts";

export interface Macro {
  name: string;
  /** The command that defines it, such as `newcommand`. */
  definer: string;
  parameterCount: number;
  /** The default of the first parameter, which makes it optional. */
  optional?: string | undefined;
  body: string;
}

export interface Definition {
  macro: Macro;
  start: number;
  end: number;
}

const HEAD =
  /\\((?:re)?newcommand|providecommand|DeclareRobustCommand|DeclareMathOperator|g?def)(\*?)\s*(?:\{\s*\\([a-zA-Z]+)\s*\}|\\([a-zA-Z]+)(?![a-zA-Z]))\s*(?:\[(\d)\]\s*(?:\[([^\]]{0,500})\]\s*)?|((?:#\d)+))?(?=[{\\])/g;
/** Each costs a search to the end of the text. */
const MOST_UNCLOSED = 64;

/** The macros that some TeX without comments defines. Those inside the body of another do not count. */
export function* definitionsIn(tex: string): Generator<Definition> {
  let [end, unclosed] = [0, 0];
  for (const head of tex.matchAll(HEAD)) {
    if (head.index < end) continue;
    const [written, definer = "", star, braced, bare, count, optional, parameters = ""] = head;
    const argument = argumentAt(tex, head.index + written.length);
    if (!argument && ++unclosed > MOST_UNCLOSED) return;
    if (!argument) continue;
    end = argument.end;
    const body = definer === "DeclareMathOperator" ? `\\operatorname${star}{${argument.value}}` : argument.value;
    const parameterCount = Number(count ?? parameters.length / 2);
    yield { macro: { name: String(braced ?? bare), definer, parameterCount, optional, body }, start: head.index, end };
  }
}
