const PREAMBLE_ONLY = /^\\(usepackage|DeclareMathOperator|DeclarePairedDelimiter|DeclareUnicodeCharacter)\b/;
const DEFINITION = /^\\(newcommand|providecommand|newenvironment|newtheorem|definecolor|colorlet|def|usetikzlibrary)\b/;

/** Splits TeX before each command that starts a line outside all braces and environments. */
function statements(tex: string): string[] {
  const starts = [0];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/%.*|\n(?=[ \t]*\\)|\\(?:begin|end)\b|\\[^\n]|[{}]/g)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (token === "\n" && depth === 0) starts.push(index + 1);
  }
  return starts.map((start, index) => tex.slice(start, starts[index + 1]));
}

/** Takes definitions out of raw TeX. Some only work in the preamble, and as in pandoc the rest outlast their frame. */
export class Definitions {
  /** Each statement, and the same with the mark of its origin. */
  readonly preamble = new Map<string, string>();
  private readonly waiting: string[] = [];
  private readonly names = new Set<string>();

  /** Returns the rest of `tex`. */
  lift(tex: string, mark: string): string {
    const rest = statements(tex).map((statement) => {
      const definition = statement.trim();
      if (PREAMBLE_ONLY.test(definition)) this.preamble.set(definition, mark + definition);
      else if (DEFINITION.test(definition)) this.waiting.push(mark + this.allowAgain(definition));
      else return statement;
      return "";
    });
    return rest.join("");
  }

  /** What must come before the text written since this was last called. */
  take(): string {
    return this.waiting.splice(0).join("\n");
  }

  /** Two frames may each define the same name. */
  private allowAgain(definition: string): string {
    const [, name] = /^\\new(?:command|environment)\*?\s*\{?\s*\\?([a-zA-Z]+)/.exec(definition) ?? [];
    if (name === undefined) return definition;
    const isRepeat = this.names.has(name);
    this.names.add(name);
    return isRepeat ? `\\let\\${name}\\relax\\let\\end${name}\\relax${definition}` : definition;
  }
}
