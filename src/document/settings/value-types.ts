// The types of settings. Each reads what YAML or a command line gives, as leniently as pandoc's templates would.
import { readColour } from "../colours.ts";
import type { Place } from "../place.ts";
import { type Snippet, snippetOfFile, snippetOfValue } from "./snippets.ts";

/** Where a value is written, and what reading it may need. */
export interface ValueContext {
  place: Place;
  /** Reports that the value is not what the key takes. */
  refuse(expected: string): undefined;
  readFile(name: string): { text: string; place: Place } | undefined;
}

export interface ValueType<Value> {
  /** As the manual calls it. */
  name: string;
  read(value: unknown, context: ValueContext): Value;
}

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const itemsOf = (value: unknown): unknown[] =>
  [value].flat(2).filter((item) => item !== undefined && item !== null && item !== false && item !== "");

/** A single value counts as a list of one, and a map as its `key=value` pairs. */
export const textsOf = (value: unknown): string[] =>
  itemsOf(value).flatMap((item) => (isMap(item) ? Object.entries(item).map((pair) => pair.join("=")) : String(item)));

export const list: ValueType<string[]> = { name: "list", read: textsOf };

export const text: ValueType<string | undefined> = { name: "text", read: (value) => textsOf(value)[0] };

/** The reader parses these as Markdown, into the fields of `Metadata`. */
export const prose: ValueType<string[]> = { ...list, name: "Markdown" };

export const data: ValueType<unknown> = { name: "data", read: (value) => value ?? undefined };

export const flag: ValueType<boolean | undefined> = {
  name: "true or false",
  read(value, { refuse }) {
    const word = String([value].flat().at(-1) ?? "").trim();
    if (word === "") return undefined;
    if (/^(false|no|off|n|0)$/i.test(word)) return false;
    if (!/^(true|yes|on|y|1)$/i.test(word)) refuse("true or false");
    return true;
  },
};

/** Text that `convert` understands. The last of several values counts, as when a flag is given twice. */
export function parsed<Value>(
  name: string,
  convert: (text: string) => Value | undefined,
): ValueType<Value | undefined> {
  return {
    name,
    read(value, { refuse }) {
      const written = textsOf(value).at(-1)?.trim();
      return written === undefined ? undefined : (convert(written) ?? refuse(name));
    },
  };
}

export const wholeNumber = (least: number, most: number): ValueType<number | undefined> =>
  parsed(`a number from ${least} to ${most}`, (written) =>
    /^-?\d+$/.test(written) && Number(written) >= least && Number(written) <= most ? Number(written) : undefined,
  );

export const oneOf = <const Name extends string>(...names: Name[]): ValueType<Name | undefined> =>
  parsed(`one of ${names.join(", ")}`, (written) => names.find((name) => name === written.toLowerCase()));

/** Six hexadecimal digits. To YAML a bare `#` starts a comment, which leaves the key with no value. */
export const cssColour: ValueType<string | undefined> = {
  name: "colour",
  read(value, { refuse }) {
    if (value === undefined || value === false) return undefined;
    const colour = readColour(textsOf(value).at(-1) ?? "");
    return colour?.alpha ? colour.hex : refuse('a colour such as teal, or "#008080" with its quotation marks');
  },
};

export const snippets: ValueType<Snippet[]> = {
  name: "raw TeX or HTML",
  read: (value, { place }) => itemsOf(value).map((item) => snippetOfValue(item, place)),
};

/** Names of files, or as in Quarto `file: NAME` and `text: RAW`. */
export const includedFiles: ValueType<Snippet[]> = {
  name: "files",
  read: (value, { place, readFile }) =>
    itemsOf(value).flatMap((item) => {
      if (isMap(item) && "text" in item) return snippetOfValue(item.text, place);
      const read = readFile(String(isMap(item) ? item.file : item));
      return read ? snippetOfFile(read.text, read.place) : [];
    }),
};
