// Front matter as people type it and pandoc takes it. No line is added or removed, so messages keep their places.
import { expandTabs } from "../../../document/tabs.ts";

const keyPattern = (): RegExp =>
  /^\s*(?:-\s+)*(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$][^\s:]*(?: [^\s:]+){0,3})[ \t]*:(?=\s|$)/u;
const STARTS_AFRESH = /^(-(\s|$)|#|$)/;
const CLOSING_QUOTE = { '"': /^(?:\\.|[^"\\])*"/, "'": /^(?:''|[^'])*'(?!')/ };

/** Makes plain spaces of the tabs and no-break spaces that indent a line, or that follow a key or a list's dash. */
export function withPlainSpaces(yaml: string): string {
  const spaced = (white: string): string => expandTabs(white.replaceAll("\u00a0", " "));
  return yaml
    .replace(/^[ \t\u00a0]*(?:-[ \t\u00a0]+)?/gm, spaced)
    .replace(/^( *(?:- +)?[\w-]+)\u00a0?:[ \t]*\u00a0/gm, "$1: ")
    .replace(/^( *[\w-]*colou?r: +)(#[\da-f]{3,8}) *$/gim, '$1"$2"');
}

/** Indents each line that goes on with the value before it, but stands no deeper than that value's key. */
export function withIndentedContinuations(yaml: string): string {
  let [indent, quote] = [0, ""];
  const lines = yaml.split("\n").map((line) => {
    const text = line.trimStart();
    const key = quote ? undefined : keyPattern().exec(line)?.[0];
    if (!quote && (key || STARTS_AFRESH.test(text))) {
      const start = /^\s*(-\s+)*/.exec(line)?.[0] ?? "";
      const value = line.slice((key ?? start).length).trim();
      if (key || text.startsWith("-")) indent = start.length;
      quote = /^["']/.test(value) && !closes(value.charAt(0), value.slice(1)) ? value.charAt(0) : "";
      return line;
    }
    if (quote && closes(quote, text)) quote = "";
    return line.length - text.length > indent ? line : " ".repeat(indent + 1) + text;
  });
  return lines.join("\n");
}

const closes = (quote: string, text: string): boolean => CLOSING_QUOTE[quote === '"' ? '"' : "'"].test(text);
