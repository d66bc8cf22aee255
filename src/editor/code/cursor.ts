// The way between places in the author's files and indexes in the assembled modules.
import { resolve } from "node:path";
import type ts from "typescript-service";
import type { Place } from "../../document/place.ts";
import { type Piece, piecesOf } from "../../program/module/pieces.ts";
import type { Project } from "../project.ts";
import type { Extent, Texts } from "../texts.ts";
import type { Program } from "./service.ts";

/** A spot in the document's own module. */
export interface CodeCursor extends Program {
  index: number;
  texts: Texts;
}

/** Nothing if the place is not in the program. TypeScript is then not even asked. */
export async function codeCursorAt(project: Project, place: Place, texts: Texts): Promise<CodeCursor | undefined> {
  const { tree } = await project.read();
  const piece = piecesOf(tree).find((each) => holds(each, place, texts));
  if (!piece) return undefined;
  const program = await project.compile();
  const { code } = program.module;
  // LaTeX's reader drops the space at the end of a chunk, where the next word is about to be typed.
  const afterEnd = (code.indexOf(endOf(piece)) ?? Number.NaN) + 1;
  const origin = piece.origins.find(({ line }) => line === place.line);
  const index = code.indexOf({ ...place, column: Math.max(place.column, origin?.column ?? 1) }) ?? afterEnd;
  return Number.isNaN(index) ? undefined : { ...program, index, texts };
}

function endOf({ value, origins }: Piece): Place {
  const last = origins.at(-1) as Place;
  return { ...last, column: last.column + value.length - value.lastIndexOf("\n") - 1 };
}

const isBefore = (one: Place, other: Place): boolean => (one.line - other.line || one.column - other.column) < 0;

function holds(piece: Piece, place: Place, texts: Texts): boolean {
  const [first] = piece.origins;
  if (first?.file !== place.file) return false;
  const isWholeLine = piece.type === "chunk" && first.line !== piece.position?.start.line;
  if (isBefore(place, isWholeLine ? { ...first, column: 1 } : first)) return false;
  const end = endOf(piece);
  if (!isBefore(end, place)) return true;
  const lines = texts.linesOf(place.file).slice(end.line - 1, place.line);
  lines.push(lines.pop()?.slice(0, texts.positionOf(place).character) ?? "");
  const between = lines.join("\n").slice(texts.positionOf(end).character);
  const isInside = place.line <= (piece.position?.end.line ?? 0);
  return isInside && between.trim() === "";
}

/** Where a span of one of the program's files is for the author. Nothing if it is text of ours. */
export function extentOf({ service, modules }: Program, name: string, span: ts.TextSpan): Extent | undefined {
  const source = service.getProgram()?.getSourceFile(name);
  if (!source) return undefined;
  const code = modules.get(name)?.code;
  const placeAt = (index: number): { place: Place | undefined; isCopied: boolean } => {
    if (!code) {
      const { line, character } = source.getLineAndCharacterOfPosition(index);
      return { place: { file: resolve(name), line: line + 1, column: character + 1 }, isCopied: true };
    }
    const [line, column] = lineAndColumn(code.text, index);
    return { place: code.locate(line, column), isCopied: code.isCopied(line, column) };
  };
  const { place: start, isCopied } = placeAt(span.start);
  if (!start || !isCopied) return undefined;
  // The last character may be ours, as in `area$v1`, and then stands for the place where it was put in.
  const last = span.length > 0 ? placeAt(span.start + span.length - 1) : undefined;
  const end = last?.place && { ...last.place, column: last.place.column + Number(last.isCopied) };
  return { start, end: end?.file === start.file && isBefore(start, end) ? end : start };
}

/** As `MappedText` counts them, to which only a line feed ends a line. */
export function lineAndColumn(text: string, index: number): [line: number, column: number] {
  let [line, lineStart] = [1, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < index; end = text.indexOf("\n", lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return [line, index - lineStart];
}
