/**
 * The code of literate Haskell as GHC's own preprocessor takes it, with every line at its number. It reads no
 * directives, so conditionals hide nothing, and it keeps the lines that are meant for the C preprocessor.
 */
export function unlitAsGhc(text: string): string {
  let isInside = false;
  const lines = text.split("\n").map((line) => {
    if (/^\s*\\end\{code\}/.test(line)) isInside = false;
    if (isInside) return line;
    isInside = /^\s*\\begin\{code\}\s*(\[(?!.*\bignore\b).*\]\s*)?(%.*)?$/.test(line);
    if (line.startsWith(">")) return ` ${line.slice(1)}`;
    return /^#(if|ifn?def|elif|else|endif|define|undef|include)\b/.test(line) ? line : "";
  });
  return lines.join("\n");
}
