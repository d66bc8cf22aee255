export const NUMBERING = /\\(?:tag\*?|label)\s*\{(?:[^{}]|\{[^{}]*\})*\}/g;

/** Authors write `\\` and `&` outside any environment, where neither TeX nor MathJax makes rows of them. */
export function stackRows(source: string): string {
  let depth = 0;
  let form: string | undefined;
  for (const [token] of source.matchAll(/\\begin\b|\\end\b|\\.|[{}&]/gs)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (depth === 0 && token === "&") form = "aligned";
    else if (depth === 0 && token === "\\\\") form ??= "gathered";
  }
  return form ? `\\begin{${form}}{}${source}\\end{${form}}` : source;
}
