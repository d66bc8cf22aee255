// The little of pandoc's JSON that the filter reads and writes. It is the same in pandoc 2.17 and 3.

export interface Element {
  t: string;
  c?: unknown;
}

export type Attr = [id: string, classes: string[], values: [string, string][]];

export interface PandocDocument {
  "pandoc-api-version": number[];
  meta: Record<string, Element>;
  blocks: Element[];
}

export interface CodeElement extends Element {
  t: "CodeBlock" | "Code";
  c: [Attr, string];
}

const isCode = (value: unknown): value is CodeElement =>
  ["CodeBlock", "Code"].includes((value as Element | null)?.t ?? "");

/** A copy with each block of code and each inline code replaced, in document order. */
export function replaceCode<Value>(value: Value, replace: (code: CodeElement) => Element[]): Value {
  if (Array.isArray(value)) {
    return value.flatMap((item) => (isCode(item) ? replace(item) : [replaceCode(item, replace)])) as Value;
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, replaceCode(part, replace)])) as Value;
}

export const words = (text: string): Element[] =>
  text.split(/( )/).flatMap((part) => (part === "" ? [] : [part === " " ? { t: "Space" } : { t: "Str", c: part }]));

export const raw = (format: string, text: string): Element => ({ t: "RawInline", c: [format, text] });

/** Metadata as plain data, with its prose as text. */
export function plainMeta(meta: Record<string, Element>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(meta).map(([key, value]) => [key, plainValue(value)]));
}

function plainValue({ t, c }: Element): unknown {
  if (t === "MetaMap") return plainMeta(c as Record<string, Element>);
  if (t === "MetaList") return (c as Element[]).map(plainValue);
  return t === "MetaBool" || t === "MetaString" ? c : textOf(c);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("");
  const { t, c } = (value ?? {}) as Partial<Element>;
  if (t === "Str") return c as string;
  if (t === "Code" || t === "Math") return (c as [unknown, string])[1];
  return t === "Space" || t === "SoftBreak" ? " " : t === undefined ? "" : textOf(c);
}
