// `\uncover` takes an argument, so it has to end before its cell, group or environment does, and start again after.

import { complementOfSteps, EVERY_STEP, formatSteps, intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import { runsTogether } from "../tex-macros/groups.ts";

export type FormulaToken =
  | string
  /** Starts a covered stretch or, without steps, ends the latest. */
  | { cover: Steps | undefined }
  /** When all that follows shows. */
  | { rest: Steps }
  /** Opens a group of `\only`. */
  | { only: Steps };

const BRACED = String.raw`\s*\{(?:[^{}]|\{[^{}]*\})*\}`;
const DELIMITER = String.raw`(?![a-zA-Z])\s*(?:\\[a-zA-Z]+|\\?.)`;
const OPENERS = String.raw`\\begin\s*\{(?:array|subarray|alignat\*?|alignedat)\}(?:\[\w\])?${BRACED}|\\begin${BRACED}(?:\[[tcblr]\])?|\\left${DELIMITER}`;
const CLOSERS = String.raw`\\end${BRACED}|\\right${DELIMITER}`;
const ROW_END = String.raw`\\\\\*?(?:\[[^\]]*\])?`;
/** These work only outside any group. */
const UNCOVERABLE = String.raw`&|${ROW_END}|\\(?:tag\*?|label|cline)${BRACED}|\\middle${DELIMITER}|\\(?:hline|hdashline|notag|nonumber|over|choose|atop|(?:short)?intertext)(?![a-zA-Z])|%.*\n`;
const TOKEN = new RegExp(String.raw`${OPENERS}|${CLOSERS}|${UNCOVERABLE}|\\[a-zA-Z]+|\\?[^]`, "gu");
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const [OPENS, CLOSES, STANDS_ALONE] = [whole(`\\{|${OPENERS}`), whole(`\\}|${CLOSERS}`), whole(UNCOVERABLE)];

export const tokensOf = (tex: string): string[] => tex.match(TOKEN) ?? [];

/** Keeps a letter from running into the control word before it. */
export const joinTex = (first: string, second: string): string =>
  runsTogether(first, second) ? `${first} ${second}` : first + second;

/** A token or a whole group. One that has no steps cannot be covered as a whole. */
interface Piece {
  tex: string;
  steps?: string | undefined;
  /** For a group, the same with its steps inside. */
  opened?: string;
  /** A group in which the steps change. */
  isUneven?: boolean;
}

interface Level {
  opener: string;
  pieces: Piece[];
  /** When the opener shows. */
  steps: string;
  /** Something in it may show before its opener does. */
  isEarly?: boolean;
}

/** The formula's TeX, with `\uncover` around each run that shows at the same steps. */
export function coverCells(tokens: FormulaToken[]): string {
  const covers: Steps[] = [];
  let rest = EVERY_STEP;
  let steps = "1-";
  const levels: Level[] = [{ opener: "", pieces: [], steps }];
  for (const token of tokens) {
    const level = levels.at(-1) as Level;
    if (typeof token === "object") {
      if ("only" in token) levels.push({ opener: `\\only<${formatSteps(token.only)}>{`, pieces: [], steps });
      else if ("rest" in token) {
        const isEarly = intersectionOfSteps(token.rest, complementOfSteps(rest)).length > 0;
        for (const open of levels) open.isEarly ||= isEarly;
        rest = token.rest;
      } else if (token.cover) covers.push(token.cover);
      else covers.pop();
      steps = formatSteps(covers.reduce(intersectionOfSteps, rest));
    } else if (OPENS.test(token)) levels.push({ opener: token, pieces: [], steps });
    else if (CLOSES.test(token) && levels.length > 1) close(levels, token);
    else level.pieces.push({ tex: token, steps: STANDS_ALONE.test(token) ? undefined : steps });
  }
  while (levels.length > 1) close(levels, "");
  return spell(levels[0] as Level);
}

function close(levels: Level[], closer: string): void {
  const level = levels.pop() as Level;
  const { opener, pieces, steps, isEarly } = level;
  const hasCells = opener.startsWith("\\only") && pieces.some((piece) => piece.steps === undefined);
  const isUneven = hasCells || pieces.some((piece) => piece.isUneven || (piece.steps ?? steps) !== steps);
  const opened = opener + spell(level) + closer;
  const tex = isUneven ? opened : opener + plain(pieces) + closer;
  levels.at(-1)?.pieces.push({ tex, opened, isUneven, steps: hasCells || isEarly ? undefined : steps });
}

const plain = (pieces: Piece[]): string => pieces.reduce((tex, piece) => joinTex(tex, piece.tex), "");
const isBlank = ({ tex }: Piece): boolean => tex.trim() === "";

/** Nothing may come between a command and its arguments, so if their steps differ, they are covered from inside. */
function keepArgumentsWithCommands(pieces: Piece[]): Piece[] {
  const kept = [...pieces];
  const shown = pieces.flatMap((piece, index) => (isBlank(piece) ? [] : index));
  const pieceAt = (at: number): Piece | undefined => pieces[shown[at] ?? -1];
  for (let first = 0, end = 0; first < shown.length; first = Math.max(end, first + 1)) {
    for (end = first; pieceAt(end)?.tex.startsWith("{"); ) end++;
    const command = pieceAt(first - 1);
    const groups = shown.slice(first, end).map((index) => pieces[index] as Piece);
    const isAlone = command?.tex.endsWith("intertext") || groups.some(({ steps }) => steps === undefined);
    if (!isAlone && !groups.some(({ isUneven }) => isUneven)) continue;
    const start = command && /^(\\[a-zA-Z]+|[_^])$/.test(command.tex) ? first - 1 : first;
    const steps = isAlone ? undefined : groups[0]?.steps;
    for (const index of shown.slice(start, end)) {
      const { tex, opened = tex } = pieces[index] as Piece;
      kept[index] = { tex: opened, steps };
    }
  }
  return kept;
}

/** A script that is covered from outside would lose its base. */
function keepScriptsWithBases(pieces: Piece[]): Piece[] {
  const kept = [...pieces];
  const shown = pieces.flatMap((piece, index) => (isBlank(piece) ? [] : index));
  for (const [at, index] of shown.entries()) {
    const next = shown[at + 1] ?? -1;
    const [base, sign, script] = [kept[shown[at - 1] ?? -1], kept[index], kept[next]];
    if (!base?.steps || !script?.steps || base.steps === script.steps || !/^[_^]$/.test(sign?.tex ?? "")) continue;
    // A command may have arguments of its own.
    if (script.tex.startsWith("\\") && kept[shown[at + 2] ?? -1]?.tex.startsWith("{")) continue;
    kept[index] = { tex: sign?.tex ?? "", steps: base.steps };
    kept[next] = { tex: `{\\uncover<${script.steps}>{${script.tex}}}`, steps: base.steps };
  }
  return kept;
}

function spell({ opener, pieces }: Level): string {
  const aligns = opener === "" || /align|split/.test(opener);
  const runs: { steps: string | undefined; pieces: Piece[] }[] = [];
  for (const piece of keepScriptsWithBases(keepArgumentsWithCommands(pieces))) {
    const last = runs.at(-1);
    if (last?.steps && (piece.steps === last.steps || isBlank(piece))) last.pieces.push(piece);
    else runs.push({ steps: isBlank(piece) ? undefined : piece.steps, pieces: [piece] });
  }
  let [tex, column] = ["", 0];
  for (const run of runs) {
    const body = plain(run.pieces);
    if (!run.steps) column = body === "&" ? column + 1 : body.startsWith("\\\\") ? 0 : column;
    const isCovered = run.steps !== undefined && run.steps !== "1-";
    // MathJax spaces a relation that starts a cell only if it can see that relation at once.
    const start = isCovered && aligns && column % 2 === 1 && /&\s*$/.test(tex.slice(-40)) ? "{}" : "";
    tex = joinTex(tex, isCovered ? `${start}\\uncover<${run.steps}>{${body}}` : body);
  }
  return tex;
}
