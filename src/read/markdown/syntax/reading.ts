import type { PhrasingContent, RootContent } from "mdast";
import type { Point } from "unist";

/** Some text of one line, and where it starts. */
export interface Line {
  text: string;
  point: Point;
}

export interface Reporter {
  warn(reason: string, at: Point): void;
  fail(reason: string, at: Point): never;
  /** Counts characters looked at in search of a block's end, and fails if that is getting quadratic. */
  searched(count: number, at: Point): void;
}

/** The reporter for a part of a text, given where its points are in the whole. */
export const moved = (whole: Reporter, move: (point: Point) => Point): Reporter => ({
  warn: (reason, at) => whole.warn(reason, move(at)),
  fail: (reason, at) => whole.fail(reason, move(at)),
  searched: (count, at) => whole.searched(count, move(at)),
});

export class FileText {
  private closingTags: Set<string> | undefined;

  constructor(
    readonly value: string,
    /** The extensions that the command line switches on or off. */
    readonly extensions: ReadonlyMap<string, boolean> = new Map(),
  ) {}

  /** Searches the file only once, however many tags ask. */
  hasClosingTag(tag: string): boolean {
    this.closingTags ??= new Set(this.value.match(/<\/[a-zA-Z\d-]+>/g));
    return this.closingTags.has(tag);
  }
}

/** What the syntax extensions know of the text that they are parsing. */
export interface Reading extends Reporter {
  /** What micromark's offsets count in. */
  source: string;
  /** How much of it micromark is given. Rules may look further. */
  length: number;
  /** All of the file. It is more than the source where that is a later section, or a fragment such as a cell. */
  fileText: FileText;

  /** Parses text that is not contiguous in the source. */
  blocks(lines: Line[]): RootContent[];
  inlines(lines: Line[]): PhrasingContent[];
  /** Quicker than `inlines` for each. */
  inlinesOfEach(groups: Line[][]): PhrasingContent[][];
}

export const shifted = ({ line, column, offset }: Point, by: number): Point => ({
  line,
  column: column + by,
  offset: offset === undefined ? undefined : offset + by,
});

export const sliceLine = ({ text, point }: Line, start: number, end?: number): Line => ({
  text: text.slice(start, end),
  point: shifted(point, Math.min(start, text.length)),
});

export function trimLine(line: Line): Line {
  const { text, point } = sliceLine(line, line.text.length - line.text.trimStart().length);
  return { text: text.trimEnd(), point };
}

export const isBlank = (line: Line | undefined): boolean => !line || line.text.trim() === "";

export const spanning = (first: Line, last: Line = first): { start: Point; end: Point } => ({
  start: first.point,
  end: shifted(last.point, last.text.length),
});
