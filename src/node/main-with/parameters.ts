import { UsageError } from "../usage-error.ts";

/** What one argument of a picture's function must be: a kind of value, or one of a list of words. */
export type ArgumentKind = "number" | "integer" | "boolean" | "string" | readonly string[];

export interface Parameter {
  readonly name: string;
  readonly isOptional: boolean;
  /** Takes all the remaining arguments. */
  readonly isRest: boolean;
  readonly kind?: ArgumentKind;
}

export function asNumber(text: string): number | undefined {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

const asBoolean = (text: string): boolean | undefined => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined);

/** Types are gone when a program runs, but its source still has each parameter's name and default. */
export function parametersOf(f: (...args: never[]) => unknown, kinds: readonly ArgumentKind[]): Parameter[] {
  return parameterSources(f).map((source, i) => {
    const [, dots, name = `argument${i + 1}`, initial] =
      /^(\.\.\.)?([\p{ID_Continue}$]+)?[^=]*(?:=\s*(.*))?$/su.exec(source) ?? [];
    const isRest = dots !== undefined;
    return { name, isRest, isOptional: isRest || i >= f.length, kind: kinds[i] ?? kindOfLiteral(initial) };
  });
}

function parameterSources(f: (...args: never[]) => unknown): string[] {
  const source = String(f);
  if (source.endsWith("{ [native code] }")) return [...Array.from({ length: f.length }, () => ""), "...more"];
  const bare = /^(?:async\s+)?([\p{ID_Continue}$]+)\s*=>/u.exec(source);
  if (bare) return bare.slice(1);
  const code = source.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\/|\/\/[^\n]*/gs, (_, quote) =>
    quote ? '""' : "",
  );
  const sources = [""];
  let depth = 0;
  for (const character of code.slice(code.indexOf("(") + 1)) {
    if (")]}".includes(character) && depth-- === 0) break;
    if ("([{".includes(character)) depth++;
    if (character === "," && depth === 0) sources.push("");
    else sources[sources.length - 1] += character;
  }
  return sources.map((each) => each.trim()).filter((each) => each !== "");
}

function kindOfLiteral(source = ""): ArgumentKind | undefined {
  if (source === '""') return "string";
  if (asNumber(source) !== undefined) return "number";
  return asBoolean(source) === undefined ? undefined : "boolean";
}

/** As in a usage line: `depth [colour]`. */
export function synopsis(parameters: readonly Parameter[]): string {
  return parameters
    .map(({ name, isOptional, isRest }) => (isOptional ? `[${name}${isRest ? "..." : ""}]` : name))
    .join(" ");
}

/** Takes a function's arguments from the front of `words`. */
export function takeArguments(parameters: readonly Parameter[], words: string[]): unknown[] {
  return parameters.flatMap((parameter) => {
    if (words.length === 0 && !parameter.isOptional) {
      throw new UsageError(`the argument ${parameter.name} is missing; this picture takes: ${synopsis(parameters)}`);
    }
    return words.splice(0, parameter.isRest ? words.length : 1).map((word) => convert(word, parameter));
  });
}

function convert(word: string, { name, kind }: Parameter): unknown {
  const number = asNumber(word);
  const expect = (value: unknown, wanted: string): unknown => {
    if (value === undefined) throw new UsageError(`the argument ${name} must be ${wanted}, not "${word}"`);
    return value;
  };
  if (kind === undefined) return number ?? asBoolean(word) ?? word;
  if (kind === "string") return word;
  if (kind === "number") return expect(number, "a number");
  if (kind === "integer") return expect(Number.isInteger(number) ? number : undefined, "a whole number");
  if (kind === "boolean") return expect(asBoolean(word), "true or false");
  if (!Array.isArray(kind)) throw new TypeError(`"${kind}" is not number, integer, boolean, string or a list of words`);
  return expect(kind.includes(word) ? word : undefined, `one of ${kind.join(", ")}`);
}
