// A display's numbers are written into its TeX as tags, which TeX and MathJax both show as they are.
import type { Formula } from "../syntax.ts";

const NUMBERED = /^\\begin\{(equation|multline|align|flalign|alignat|gather|eqnarray)\}([\s\S]*)\\end\{\1\}$/;
const STARRED =
  /^\\begin\{((?:equation|multline|align|flalign|alignat|gather|eqnarray)\*|displaymath)\}([\s\S]*)\\end\{[a-z]+\*?\}$/;
const TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
const UNNUMBERED = /\\no(number|tag)\b/;

export const labelsIn = (tex: string): string[] => tex.match(/(?<=\\label\s?\{)[^{}]+/g) ?? [];

/** Makes a display an environment that TeX would number, with a label or a tag at its end. */
export function withEnding(tex: string, label: string): string {
  const [, name = "equation", body = tex] = NUMBERED.exec(tex) ?? STARRED.exec(tex) ?? [];
  // A comment must not swallow what is added.
  const ending = /(?<!\\)%.*$/.test(body) && body.includes("\n") ? "\n" : "";
  if (NUMBERED.test(tex)) return `\\begin{${name}}${body.trimEnd()}${ending}${label}\\end{${name}}`;
  const inner = /^alignat/.test(name) ? "alignedat" : /align|eqnarray/.test(name) ? "aligned" : "gathered";
  const whole = /^(equation|displaymath)/.test(name) ? body + ending : `\\begin{${inner}}${body}\\end{${inner}}`;
  return `\\begin{equation}${whole}${label}\\end{equation}`;
}

/** Tags each row that LaTeX would number. Gives the new TeX, and each row's number with the labels in that row. */
export function tagRows({ value }: Formula, next: () => string): { tex: string; rows: [string, string[]][] } {
  const [, name, body = ""] = NUMBERED.exec(value) ?? [];
  const rows: [string, string[]][] = [];
  const tag = (row: string): string => {
    const own = TAG.exec(row)?.[1];
    const isCounted = own === undefined && name !== undefined && !UNNUMBERED.test(row);
    const number = isCounted ? next() : own;
    if (number !== undefined) rows.push([number, labelsIn(row)]);
    return isCounted ? `${row}\\tag{${number}}` : row;
  };
  if (name === undefined) return { tex: splitRows(value).map(tag).join("\\\\"), rows };
  const parts = name === "equation" || name === "multline" ? [body] : splitRows(body);
  // An eqnarray takes no tags. An align is the same but for the second `&`.
  const aligned = name === "eqnarray" ? parts.map((row) => row.replace(/&([^&]*)&/, "&$1 ")) : parts;
  const environment = name === "eqnarray" ? "align" : name;
  return { tex: `\\begin{${environment}}${aligned.map(tag).join("\\\\")}\\end{${environment}}`, rows };
}

function splitRows(tex: string): string[] {
  const rows: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of tex.matchAll(/\\begin\b|\\end\b|\\.|[{}]/gs)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (depth === 0 && token === "\\\\") {
      rows.push(tex.slice(start, index));
      start = index + token.length;
    }
  }
  return [...rows, tex.slice(start)];
}
