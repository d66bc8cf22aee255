import type { Place } from "../../document/place.ts";

/** A stretch of one line. Copied text maps column for column; text of ours maps to one place as a whole. */
interface Stretch {
  column: number;
  origin: Place | undefined;
  isCopied: boolean;
}

/** Generated text that knows where each part of it comes from. */
export class MappedText {
  text = "";
  /** The stretches of each line, from left to right. */
  readonly lines: Stretch[][] = [[]];
  private column = 0;

  /** Appends text of ours, blamed on `origin` if anything goes wrong in it. */
  write(text: string, origin?: Place): this {
    return this.append(text, () => origin, false);
  }

  /** Appends an author's text, given where each of its lines starts. */
  copy(text: string, origins: readonly Place[]): this {
    return this.append(text, (line) => origins[line], true);
  }

  /** Appends a part of other mapped text. */
  copyFrom(source: MappedText, start: { line: number; column: number; index: number }, endIndex: number): this {
    const text = source.text.slice(start.index, endIndex);
    return this.append(text, (line) => source.locate(start.line + line, line === 0 ? start.column : 0), true);
  }

  /** Lines count from 1 and columns from 0, as in source maps. */
  locate(line: number, column: number): Place | undefined {
    const stretch = this.lines[line - 1]?.findLast((candidate) => candidate.column <= column);
    if (!stretch?.origin || !stretch.isCopied) return stretch?.origin;
    return { ...stretch.origin, column: stretch.origin.column + column - stretch.column };
  }

  /** Whether the character there is the author's own. */
  isCopied(line: number, column: number): boolean {
    return this.lines[line - 1]?.findLast((candidate) => candidate.column <= column)?.isCopied ?? false;
  }

  /** The index in `text` of a cursor that stands at `place`, if that is in or at the end of something copied. */
  indexOf(place: Place): number | undefined {
    let atEnd: number | undefined;
    let lineStart = 0;
    for (const [line, { length }] of this.text.split("\n").entries()) {
      const stretches = this.lines[line] ?? [];
      for (const [index, { column, origin, isCopied }] of stretches.entries()) {
        if (!isCopied || origin?.line !== place.line || origin.file !== place.file) continue;
        const wanted = column + place.column - origin.column;
        const end = stretches[index + 1]?.column ?? length;
        if (column <= wanted && wanted < end) return lineStart + wanted;
        if (wanted === end) atEnd ??= lineStart + wanted;
      }
      lineStart += length + 1;
    }
    return atEnd;
  }

  private append(text: string, originOf: (line: number) => Place | undefined, isCopied: boolean): this {
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) {
        this.lines.push([]);
        this.column = 0;
      }
      this.lines.at(-1)?.push({ column: this.column, origin: originOf(index), isCopied });
      this.column += line.length;
    }
    this.text += text;
    return this;
  }
}
