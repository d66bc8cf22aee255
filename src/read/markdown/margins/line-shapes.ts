// What a line looks like, as far as its margin depends on that.

/** A bullet or a number with the space around it, up to where the item's text starts. */
export const ITEM = /^[ \t]*(?:[-+*]|\d{1,9}[.)])[ \t]+/;
/** A heading, a div's fence, a quote, a table, a pause, a rule, a tag or a note: no part of the text above it. */
export const OTHER_BLOCK = /^[ \t]*(#+ |:::|[>|<]|\. \. \.|[-=*_ ]{3,}$|\[.*\]:)/;
const FENCE = new RegExp(`(${ITEM.source}|^[ \\t]*)(\`{3,}(?!.*\`)|~{3,})`);

export const isBlank = (line: string): boolean => line.trim() === "";
export const isFence = (line: string): boolean => FENCE.test(line);

export interface FencedBlock {
  /** What stands before the opening fence. */
  prefix: string;
  /** The index of the closing fence, or the number of lines if there is none. */
  end: number;
}

export function fencedBlockAt(lines: string[], start: number): FencedBlock | undefined {
  const [, prefix, marks] = FENCE.exec(lines[start] as string) ?? [];
  if (prefix === undefined || marks === undefined) return undefined;
  const closer = new RegExp(String.raw`^[ \t]*${marks}${marks.charAt(0)}*[ \t]*$`);
  return { prefix, end: lineAfter(lines, start, (line) => closer.test(line)) ?? lines.length };
}

export function lineAfter(lines: string[], start: number, test: (line: string) => boolean): number | undefined {
  for (let index = start + 1; index < lines.length; index++) if (test(lines[index] as string)) return index;
  return undefined;
}
