/** YAML, TOML, or Pelican's bare lines of `Key: value`. */
const HEADER =
  /^\s*(?:<!--[\s\S]*?-->\s*)*(?:(?:---|\+\+\+)[ \t]*\r?\n([\s\S]*?)\n(?:---|\.\.\.|\+\+\+)|((?:[A-Za-z]+: .*\r?\n?)+))/;
const SAYS_DRAFT =
  /^(?:\{?\s*)["']?(?:draft["']?\s*[:=]\s*["']?(?:true|yes|on|y|1)|publish(?:ed)?["']?\s*[:=]\s*["']?(?:false|no|off|n|0)|status["']?\s*[:=]\s*["']?draft)(?![\w-])/i;

/** Read from the text, so that it holds for a post that is too broken to weave, and for one of another generator's. */
export function isMarkedDraft(text: string): boolean {
  const [, fenced, bare] = HEADER.exec(text.replace(/^\ufeff/, "").slice(0, 1 << 16)) ?? [];
  const lines = (fenced ?? bare ?? "").split("\n").filter((line) => line.trim() !== "");
  const margin = (line = ""): number => line.length - line.trimStart().length;
  return lines.some((line) => margin(line) <= margin(lines[0]) && SAYS_DRAFT.test(line));
}
