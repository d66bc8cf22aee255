import { readBirdTracks, readCodeEnvironment } from "./chunks.ts";
import { readComment } from "./directives.ts";
import { readDelimited, readEvaluation, readHs } from "./inline.ts";
import { checkImport, followInput } from "./inputs.ts";
import type { Cursor } from "./reading.ts";
import { closeBrace, noteStructure } from "./structure.ts";
import { readVerbatimCommand, readVerbatimEnvironment } from "./verbatim.ts";

const NOTABLE = /\\([a-zA-Z]+|[^|@]|[|@](?![|@]))|[%{}|@]|^[<>]/gm;
const ENVIRONMENT = /[ \t]*\{([\w*]+)\}/y;

/** Reads to the end of a file. TeX is never expanded: this only finds what is ours, and skips what cannot be. */
export function scan(cursor: Cursor): void {
  const { reading, dialect } = cursor;
  for (let found = cursor.skip(NOTABLE); found; found = cursor.skip(NOTABLE)) {
    const { 0: sign, 1: command, index: start } = found;
    if (command !== undefined) readCommand(cursor, command, start);
    else if (sign === "%") readComment(cursor, start);
    else if (sign === "{") reading.depth += Number(reading.isTypeset);
    else if (sign === "}") closeBrace(cursor);
    else if (!dialect.isLiterate) continue;
    else if (sign === "|" || sign === "@") readDelimited(cursor, sign, start);
    else readBirdTracks(cursor, start);
  }
  cursor.passUpTo(cursor.text.length);
}

function readCommand(cursor: Cursor, command: string, start: number): void {
  const environment = command === "begin" || command === "end" ? cursor.skip(ENVIRONMENT)?.[1] : undefined;
  if (command === "begin" && environment) {
    if (readCodeEnvironment(cursor, environment, start) || readVerbatimEnvironment(cursor, environment, start)) return;
  }
  if (readVerbatimCommand(cursor, command, start)) return;
  if (command === "input" || command === "include") followInput(cursor, command, start);
  if (!cursor.reading.isTypeset) return;
  if (command === "eval" || command === "perform") readEvaluation(cursor, command, start);
  else if (command === "hs") readHs(cursor, start);
  else if (/^(subfile|(sub)?(import|inputfrom|includefrom))$/.test(command)) checkImport(cursor, command, start);
  else noteStructure(cursor, environment ? `${command}{${environment}}` : command, start);
}
