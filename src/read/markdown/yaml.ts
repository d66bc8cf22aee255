// The library is large, so import this module only when there is YAML to read.

import type { VFile } from "vfile";
import { type Document, LineCounter, parseDocument, visit } from "yaml";
import { fail, warn } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import { withIndentedContinuations, withPlainSpaces } from "./metadata/mend-yaml.ts";

export interface ParsedYaml {
  document: Document;
  value: unknown;
  placeAt(offset: number): Place;
}

const OPTIONS = { prettyErrors: false, uniqueKeys: false, logLevel: "error" } as const;
const EATEN_COMMAND = /\\(?:[abefrtvLNP]|new)[a-zA-Z]+/;
const QUOTING_HINTS: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: "put a value that has a colon in quotes",
  BAD_SCALAR_START: "put the value in quotes",
  UNEXPECTED_TOKEN: "put a value that starts with a bracket or a quote in single quotes",
  BAD_DQ_ESCAPE: "put a value that has a backslash in single quotes",
};

/** Parses text that starts at `start`. A fault is an error at its line. */
export function parseYaml(written: string, start: Place, file: VFile): ParsedYaml {
  let text = withPlainSpaces(written);
  let lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: start.file, line: start.line + Math.max(line, 1) - 1, column: Math.max(col, 1) };
  };
  let document: Document;
  let value: unknown;
  try {
    document = parseDocument(text, { lineCounter, ...OPTIONS });
    if (document.errors.length > 0) {
      const [mended, lines] = [withIndentedContinuations(text), new LineCounter()];
      const again = parseDocument(mended, { lineCounter: lines, ...OPTIONS });
      if (again.errors.length === 0) [document, text, lineCounter] = [again, mended, lines];
    }
    value = document.errors.length === 0 ? document.toJS() : undefined;
    // Throws if an alias makes a value hold itself.
    JSON.stringify(value);
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0];
    const hint = /^Unresolved alias/.test(String(reason)) ? "; put a value that starts with * in quotes" : "";
    fail(file, `invalid YAML: ${reason}${hint}`, start);
  }
  const [error] = document.errors;
  if (error) {
    const hint = QUOTING_HINTS[error.code];
    fail(file, `invalid YAML: ${error.message}${hint ? `; ${hint}` : ""}`, placeAt(error.pos[0]));
  }
  visit(document, {
    Scalar(_, { type, range }) {
      const command =
        type === "QUOTE_DOUBLE" && range
          ? EATEN_COMMAND.exec(text.slice(range[0], range[1]).replaceAll("\\\\", "  "))
          : null;
      if (!command) return;
      const reason = `in double quotes YAML takes the start of ${command[0]} for an escape; use single quotes`;
      warn(file, reason, placeAt((range?.[0] ?? 0) + command.index));
    },
  });
  return { document, value, placeAt };
}
