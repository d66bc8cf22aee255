import type { Node, Statement } from "@babel/types";
import type { Place } from "../../document/place.ts";
import { startOf } from "./edits.ts";
import { MappedText } from "./mapped-text.ts";
import { hasValue, type Piece } from "./pieces.ts";
import { parseAsExpression, parseTypeScript } from "./syntax-tree.ts";

/** Code that parses by itself: one piece, or several chunks if prose interrupts a function or class. */
export interface Unit {
  pieces: [Piece, ...Piece[]];
  code: MappedText;
  statements: Statement[];
  /** Why it does not parse, if it is half typed and only stands in for what the author will write. */
  failure?: ParseFailure;
}

export interface ParseFailure {
  reason: string;
  pieces: Unit["pieces"];
  code: MappedText;
  place: Place | undefined;
  /** Whether more code could still complete it. */
  isCutShort: boolean;
}

/** Bounds the cost of trying ever longer runs of chunks after a brace that is never closed. */
const MOST_CHUNKS_IN_A_UNIT = 64;

/** Where a part of a unit's syntax starts in the author's file. */
export function placeOfSyntax({ code }: Unit, node: Node): Place | undefined {
  const { line, column } = startOf(node);
  return code.locate(line, column);
}

/** Only the units whose text has one of the words are worth walking. */
export const statementsWith = (words: string[], units: Unit[]): Statement[] =>
  units.filter(({ code }) => words.some((word) => code.text.includes(word))).flatMap((unit) => unit.statements);

/** The syntax of the last program's chunks, by their text. A save in a preview changes one of them at most. */
let parsedBefore = new Map<string, Statement[]>();

/** Gives the first failure, unless `mend` makes a unit of each. */
export function parseUnits(pieces: Piece[]): Unit[] | ParseFailure;
export function parseUnits(pieces: Piece[], mend: (failure: ParseFailure) => Unit): Unit[];
export function parseUnits(pieces: Piece[], mend?: (failure: ParseFailure) => Unit): Unit[] | ParseFailure {
  const units: Unit[] = [];
  const joined = new Set<Piece>();
  for (const [index, piece] of pieces.entries()) {
    if (joined.has(piece)) continue;
    const alone = parseUnit([piece]);
    const canContinue = "reason" in alone && alone.isCutShort && !hasValue(piece);
    const parsed = (canContinue && continued(piece, pieces.slice(index + 1))) || alone;
    const unit = "reason" in parsed && mend ? mend(parsed) : parsed;
    if ("reason" in unit) return unit;
    for (const part of unit.pieces) joined.add(part);
    units.push(unit);
  }
  const sound = units.filter((unit) => unit.pieces[0].type === "chunk" && !unit.failure);
  parsedBefore = new Map(sound.map(({ code, statements }) => [code.text, statements]));
  return units;
}

/** Nothing if no run of chunks closes what `first` opens: the fault is then in `first`. */
function continued(first: Piece, later: Piece[]): Unit | undefined {
  const chunks = later.filter((piece) => !hasValue(piece)).slice(0, MOST_CHUNKS_IN_A_UNIT);
  for (let count = 1; count <= chunks.length; count++) {
    const unit = parseUnit([first, ...chunks.slice(0, count)]);
    if (!("reason" in unit)) return unit;
    if (!unit.isCutShort) break;
  }
  return undefined;
}

function parseUnit(pieces: Unit["pieces"]): Unit | ParseFailure {
  const code = new MappedText();
  for (const [index, { type, value, origins }] of pieces.entries()) {
    if (index > 0) code.write("\n");
    code.copy(type === "expression" ? value.replace(/;\s*$/, "") : value, origins);
  }
  try {
    return {
      pieces,
      code,
      statements:
        pieces[0].type === "expression"
          ? parseAsExpression(code.text)
          : (parsedBefore.get(code.text) ?? parseTypeScript(code.text)),
    };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number; index: number } };
    return {
      reason: loc ? message.replace(/ \(\d+:\d+\)$/, "") : "this code is nested too deeply",
      pieces,
      code,
      place: (loc && code.locate(loc.line, loc.column)) ?? pieces[0].origins[0],
      isCutShort: loc !== undefined && loc.index >= code.text.trimEnd().length,
    };
  }
}
