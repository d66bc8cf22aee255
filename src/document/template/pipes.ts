import type { Pipe } from "./syntax.ts";

/** A template's variable as a writer has spelt it. */
export type Value = string | boolean | undefined | Value[] | Map<string, Value>;

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function textOfValue(value: Value): string {
  if (Array.isArray(value)) return value.map(textOfValue).join("");
  return value instanceof Map ? "true" : String(value ?? "").replace(/\n$/, "");
}

export const isTrue = (value: Value): boolean => (Array.isArray(value) ? value.some(isTrue) : Boolean(value));

function mapText(value: Value, change: (text: string) => string): Value {
  if (Array.isArray(value)) return value.map((item) => mapText(item, change));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, mapText(item, change)]));
  return typeof value === "string" ? change(value) : value;
}

const mapNumber = (value: Value, change: (number: number) => string): Value =>
  mapText(value, (text) => (/^[1-9]\d{0,3}$/.test(text) ? change(Number(text)) : text));

function roman(number: number): string {
  const [sign, worth = 0] = NUMERALS.find(([, each]) => each <= number) ?? [];
  return sign ? sign + roman(number - worth) : "";
}

function pairsOf(value: Value): Value {
  const pair = (key: string, item: Value): Value => new Map<string, Value>().set("key", key).set("value", item);
  if (value instanceof Map) return [...value.keys()].sort().map((key) => pair(key, value.get(key)));
  return Array.isArray(value) ? value.map((item, index) => pair(String(index + 1), item)) : value;
}

export function throughPipe(value: Value, { name, width, borders: [before = "", after = ""] }: Pipe): Value {
  const ofList = (take: (items: Value[]) => Value): Value => (Array.isArray(value) ? take(value) : value);
  switch (name) {
    case "pairs":
      return pairsOf(value);
    case "uppercase":
      return mapText(value, (text) => text.toUpperCase());
    case "lowercase":
      return mapText(value, (text) => text.toLowerCase());
    case "length":
      return String(value instanceof Map ? value.size : typeof value === "boolean" ? 0 : [...(value ?? "")].length);
    case "reverse":
      return typeof value === "string" ? [...value].reverse().join("") : ofList((items) => items.toReversed());
    case "first":
      return ofList((items) => items[0]);
    case "last":
      return ofList((items) => items.at(-1));
    case "rest":
      return ofList((items) => items.slice(1));
    case "allbutlast":
      return ofList((items) => items.slice(0, -1));
    case "chomp":
      return mapText(value, (text) => text.trimEnd());
    case "alpha":
      return mapNumber(value, (number) => String.fromCharCode(97 + ((number - 1) % 26)));
    case "roman":
      return mapNumber(value, roman);
    case "nowrap":
      return value;
    default: {
      const text = textOfValue(value);
      const indent = Math.floor((width - text.length) * (name === "left" ? 0 : name === "right" ? 1 : 0.5));
      return before + text.padStart(text.length + indent).padEnd(width) + after;
    }
  }
}
