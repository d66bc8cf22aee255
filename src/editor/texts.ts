import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Location, Position, Range } from "vscode-languageserver";
import type { Place } from "../document/place.ts";
import { cleanText } from "../read/decode.ts";

/** From one place up to another in the same file. */
export interface Extent {
  start: Place;
  end: Place;
}

const LINE_END = /\r\n?|\n/;

/**
 * The text of files as the editor has them, and the way between its positions and our places. Those differ on a line
 * with decomposed accents, which the readers compose.
 */
export class Texts {
  private readonly buffers = new Map<string, { uri: string; text: string }>();
  private readonly lines = new Map<string, string[]>();

  open(path: string, uri: string, text: string): void {
    this.buffers.set(path, { uri, text });
    this.lines.delete(path);
  }

  close(path: string): void {
    this.buffers.delete(path);
    this.lines.delete(path);
  }

  /** A file that is not open may have changed since it was last read. */
  forgetClosed(): void {
    for (const path of this.lines.keys()) if (!this.buffers.has(path)) this.lines.delete(path);
  }

  openPaths(): string[] {
    return [...this.buffers.keys()];
  }

  /** The open files, as the readers expect them. */
  unsaved(): Map<string, string> {
    return new Map([...this.buffers].map(([path, { text }]) => [path, cleanText(text)]));
  }

  /** An editor knows its buffer only by its own spelling of the address. */
  uriOf(path: string): string {
    return this.buffers.get(path)?.uri ?? pathToFileURL(path).href;
  }

  linesOf(path: string): string[] {
    const lines = this.lines.get(path) ?? (this.buffers.get(path)?.text ?? textOnDisk(path)).split(LINE_END);
    this.lines.set(path, lines);
    return lines;
  }

  placeAt(path: string, { line, character }: Position): Place {
    const before = this.linesOf(path)[line]?.slice(0, character) ?? "";
    return { file: path, line: line + 1, column: cleanText(before).length + 1 };
  }

  positionOf({ file, line, column }: Place): Position {
    const text = this.linesOf(file)[line - 1] ?? "";
    let character = Math.min(column - 1, text.length);
    if (cleanText(text) !== text) {
      while (character < text.length && cleanText(text.slice(0, character + 1)).length < column) character++;
    }
    return { line: Math.max(0, line - 1), character };
  }

  rangeOf({ start, end }: Extent): Range {
    return { start: this.positionOf(start), end: this.positionOf(end) };
  }

  locationOf(extent: Extent): Location {
    return { uri: this.uriOf(extent.start.file), range: this.rangeOf(extent) };
  }

  /** What to mark for a place alone: the word there, or the whole line if it starts there. */
  rangeAround(place: Place): Range {
    const start = this.positionOf(place);
    const text = this.linesOf(place.file)[start.line] ?? "";
    const rest = text.slice(start.character).trimEnd();
    const marked = text.slice(0, start.character).trim() === "" ? rest : (/^\S*/.exec(rest)?.[0] ?? "");
    return { start, end: { line: start.line, character: start.character + marked.length } };
  }
}

/** Editors do not count a byte-order mark. */
function textOnDisk(path: string): string {
  try {
    return readFileSync(path, "utf8").replace(/^\ufeff/, "");
  } catch {
    return "";
  }
}
