// Checks for the arguments of public functions. Each takes the name of the function that the author called.

/** A value as an error message shows it: short, and on one line. */
export function shown(value: unknown, isNested = false): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) {
    return isNested || value.length > 4 ? "an array" : `[${value.map((part) => shown(part, true)).join(", ")}]`;
  }
  if (!isNested && "x" in value && "y" in value) return `{ x: ${shown(value.x, true)}, y: ${shown(value.y, true)} }`;
  // Bundlers put an underscore before the names of some classes.
  const kind = (value.constructor?.name ?? "Object").replace(/^_/, "");
  return kind === "Object" ? "an object" : `${/^[AEIOU]/.test(kind) ? "an" : "a"} ${kind}`;
}

export function refuse(caller: string, expected: string, value: unknown, advice = ""): never {
  const Fault = typeof value === "number" ? RangeError : TypeError;
  throw new Fault(`${caller}: expected ${expected}, but got ${shown(value)}${advice && `; ${advice}`}`);
}

export function finite(caller: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(caller, "a finite number", value);
}

export function nonNegative(caller: string, value: number): number {
  return finite(caller, value) >= 0 ? value : refuse(caller, "a number that is not negative", value);
}

export function positive(caller: string, value: number): number {
  return finite(caller, value) > 0 ? value : refuse(caller, "a number above 0", value);
}

/** A sum such as nine ninths may pass an end by rounding, and then counts as that end. */
export function fraction(caller: string, value: number): number {
  const within = Math.max(0, Math.min(1, finite(caller, value)));
  return Math.abs(within - value) < 1e-9 ? within : refuse(caller, "a number from 0 to 1", value);
}

export function whole(caller: string, value: number, least: number, most: number): number {
  const isAllowed = Number.isInteger(value) && value >= least && value <= most;
  return isAllowed ? value : refuse(caller, `a whole number from ${least} to ${most}`, value);
}

export function oneOf<T extends string>(caller: string, value: T, allowed: readonly T[]): T {
  return allowed.includes(value) ? value : refuse(caller, `one of ${allowed.map((v) => `"${v}"`).join(", ")}`, value);
}

export function callable<T>(caller: string, value: T): T {
  return typeof value === "function" ? value : refuse(caller, "a function", value);
}

/** Checks that `values` is an array, and converts every element, the holes of a sparse array too. */
export function listOf<T, U>(caller: string, values: readonly T[], convert: (caller: string, value: T) => U): U[] {
  if (!Array.isArray(values)) refuse(caller, "an array", values, "put the items in [ ]");
  const converted = new Array<U>(values.length);
  for (let i = 0; i < values.length; i++) converted[i] = convert(caller, values[i]!);
  return converted;
}

/** Refuses options that are no plain object, or that hold a key which would be ignored. */
export function options<T extends object>(caller: string, value: T, known: readonly (keyof T & string)[]): T {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(caller, "an object of options", value);
  }
  for (const key of Object.keys(value)) {
    if (!known.includes(key as keyof T & string)) refuse(caller, `only the options ${known.join(", ")}`, key);
  }
  return value;
}

export function toPair<Pair extends readonly [unknown, unknown]>(caller: string, value: Pair): Pair {
  return Array.isArray(value) && value.length === 2 ? value : refuse(caller, "a pair", value);
}

/** An optional last argument, or the index and list that `map` passes in its place, as in `rows.map(hcat)`. */
export type Optional<T> = [value?: T] | [index: number, list: readonly unknown[]];

export function given<T>(rest: Optional<T>): T | undefined {
  return rest.length === 2 && Array.isArray(rest[1]) ? undefined : (rest[0] as T | undefined);
}
