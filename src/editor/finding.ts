import type { VFileMessage } from "vfile-message";
import type { Place } from "../document/place.ts";

/** A fault or a warning, as plain data that can pass between threads. */
export interface Finding {
  text: string;
  isError: boolean;
  start: Place;
  end?: Place | undefined;
  /** TypeScript's number for it. */
  code?: number;
}

/** A message with no line is put at the start of the document, which is at `path`. */
export function findingOf({ reason, note, fatal, file, line, column = 1 }: VFileMessage, path: string): Finding {
  return {
    text: note ? `${reason}\n${note}` : reason,
    isError: fatal === true,
    start: line === undefined ? { file: path, line: 1, column: 1 } : { file: file || path, line, column },
  };
}
