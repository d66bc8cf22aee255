import { fault, type Spot } from "./fault.ts";

/** A piece of a script, and where it starts. */
export interface Word {
  text: string;
  at: Spot;
}

/** Where each line of a script starts in its file, counting lines from 0. */
export type Origins = (line: number) => Spot;

const BLANK = /\s+|%.*/y;
const TOKEN = /\S{1,30}/uy;

/** Reads a script from left to right. Space and comments are skipped after each thing taken. */
export class Scanner {
  private readonly text: string;
  private readonly origins: Origins;
  private index = 0;
  private line = 0;
  private lineStart = 0;
  /** Just after the last thing taken. */
  end: Spot;

  constructor(text: string, origins: Origins) {
    this.text = text;
    this.origins = origins;
    this.end = this.at;
    this.advance(0);
  }

  get at(): Spot {
    const { file, line, column } = this.origins(this.line);
    return { file, line, column: column + this.index - this.lineStart };
  }

  get isDone(): boolean {
    return this.index >= this.text.length;
  }

  get startsLine(): boolean {
    return this.at.line !== this.end.line;
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): Word | undefined {
    const text = this.peek(pattern);
    return text === undefined ? undefined : this.advance(text.length);
  }

  /** Takes the text up to the first of `closers` that stands outside braces, if one does. */
  takeUntil(closers: string): Word | undefined {
    const end = findOutsideBraces(this.text, closers, this.index);
    return end === undefined ? undefined : this.advance(end - this.index);
  }

  refuse(expected: string, hint = ""): never {
    if (this.isDone) fault(`expected ${expected}, but the script ends here`, this.end);
    fault(`expected ${expected}, not "${this.peek(TOKEN)}"${hint}`, this.at);
  }

  private advance(length: number): Word {
    const word = { text: this.text.slice(this.index, this.index + length), at: this.at };
    this.move(length);
    this.end = this.at;
    for (let blank = this.peek(BLANK); blank; blank = this.peek(BLANK)) this.move(blank.length);
    return word;
  }

  private move(length: number): void {
    for (const end = this.index + length; this.index < end; this.index++) {
      if (this.text[this.index] !== "\n") continue;
      this.line++;
      this.lineStart = this.index + 1;
    }
  }
}

/** The index of the first of `wanted` that is neither escaped nor in braces. A stray `}` ends the search. */
export function findOutsideBraces(tex: string, wanted: string, start: number): number | undefined {
  let depth = 0;
  for (let index = start; index < tex.length && depth >= 0; index++) {
    const character = tex.charAt(index);
    if (depth === 0 && wanted.includes(character)) return index;
    if (character === "\\") index++;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
  }
  return undefined;
}
