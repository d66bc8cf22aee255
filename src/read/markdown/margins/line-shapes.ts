// What a line looks like, as far as its margin depends on that.
import { OPENS_VERBATIM } from "../syntax/html.ts";

/** A bullet or a number with the space around it, up to where the item's text starts. */
export const ITEM = /^[ \t]*(?:[-+*]|\d{1,9}[.)])[ \t]+/;
/** A heading, a div's fence, a quote, a table, a pause, a rule, a tag or a note: no part of the text above it. */
export const OTHER_BLOCK = /^[ \t]*(#+ |:::|[>|<]|\. \. \.|[-=*_ ]{3,}$|\[.*\]:)/;
const FENCE = new RegExp(`(${ITEM.source}|^[ \\t]*)(\`{3,}(?!.*\`)|~{3,})`);
const TEX_VERBATIM = /^\s*\\begin\{(\w*[vV]erbatim\*?|lstlisting|minted|alltt)\}/;

export const isBlank = (line: string): boolean => line.trim() === "";

/** What stands before the fence, if the line has one. */
export const fencePrefixOf = (line: string): string | undefined => FENCE.exec(line)?.[1];

/** The index of the fence that closes the one on this line, or the number of lines if none does. */
export function fenceEnd(lines: string[], start: number): number | undefined {
  const marks = FENCE.exec(lines[start] as string)?.[2];
  if (marks === undefined) return undefined;
  const closer = new RegExp(String.raw`^[ \t]*${marks}${marks.charAt(0)}*[ \t]*$`);
  return lineAfter(lines, start, (line) => closer.test(line)) ?? lines.length;
}

/** Like `fenceEnd`, also for what TeX or HTML shows as it is written. */
export function literalEnd(lines: string[], start: number): number | undefined {
  const line = lines[start] as string;
  const environment = TEX_VERBATIM.exec(line)?.[1];
  const element = /^\s*</.test(line) && !line.trimEnd().endsWith("/>") && OPENS_VERBATIM.exec(line)?.[1];
  const closing = environment ? `\\end{${environment}}` : element && `</${element}>`;
  if (!closing || line.includes(closing)) return fenceEnd(lines, start);
  return lineAfter(lines, start, (text) => text.includes(closing)) ?? lines.length;
}

export function lineAfter(lines: string[], start: number, test: (line: string) => boolean): number | undefined {
  for (let index = start + 1; index < lines.length; index++) if (test(lines[index] as string)) return index;
  return undefined;
}
