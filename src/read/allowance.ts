// Time and memory go with a document's lines and markup rather than its bytes, and both can be counted before parsing.
import type { VFile } from "vfile";
import { fail } from "../document/messages.ts";
import type { Place } from "../document/place.ts";
import { LIMITS, TOO_MANY_INCLUDES } from "./limits.ts";

/** What one document has taken so far, with all that it includes. */
class Allowance {
  private includes = 0;
  private includedSize = 0;
  private lines = 0;
  private signs = 0;

  constructor(private readonly file: VFile) {}

  include(text: string, at: Place): void {
    this.includedSize += text.length;
    if (++this.includes <= LIMITS.includes && this.includedSize <= LIMITS.bytes) return;
    fail(this.file, TOO_MANY_INCLUDES, at);
  }

  /** `sign` matches, globally, each line end and whatever may start a piece of markup. */
  read(text: string, name: string, sign: RegExp): void {
    let line = 1;
    for (const [found] of text.matchAll(sign)) {
      const isLineEnd = found === "\n";
      if (isLineEnd ? ++this.lines > LIMITS.lines : ++this.signs > LIMITS.signs) {
        const limit = isLineEnd ? `${LIMITS.lines} lines` : `${LIMITS.signs} signs of markup`;
        fail(this.file, `the document passes the limit of ${limit} here; split it`, { file: name, line, column: 1 });
      }
      if (isLineEnd) line++;
    }
  }
}

const allowances = new WeakMap<VFile, Allowance>();

/** Starts the count, as one file may be read many times. */
export function resetAllowance(file: VFile): void {
  allowances.delete(file);
}

export function allowanceOf(file: VFile): Allowance {
  const allowance = allowances.get(file) ?? new Allowance(file);
  allowances.set(file, allowance);
  return allowance;
}
