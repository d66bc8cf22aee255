import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { type Budget, LimitError, requireWithin } from "./limits.ts";

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  readonly language: "svg" | "html" | "other";
  /** `href` is there under that name, whatever its prefix. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: Element | undefined;
  readonly content: (Element | string)[];
  readonly children: Element[];
  /** Where it starts in the file's text. */
  readonly offset: number;
  /** How many characters it takes there, with all that it holds. */
  readonly length: number;
}

export interface XmlFile {
  readonly text: string;
  /** In the order of the file, and so the root first. */
  readonly elements: readonly [Element, ...Element[]];
}

const SVG = "http://www.w3.org/2000/svg";
const HTML = "http://www.w3.org/1999/xhtml";

export function readXml(source: Uint8Array | string, budget: Budget): XmlFile {
  budget.spend("bytes", source.length);
  // The parser's own change of line ends takes quadratic time.
  const text = (typeof source === "string" ? source : decode(source)).replace(/\r\n?/g, "\n");
  let tags = 0;
  for (const _ of text.matchAll(/<[^/]/g)) requireWithin("elements", ++tags);
  const elements: Element[] = [];
  const convert = (node: XmlElement, parent: Element | undefined, depth: number): Element => {
    requireWithin("levels of nesting", depth);
    const { name, attributes, start: offset, end } = node;
    for (const key in attributes) if (key.endsWith(":href")) attributes.href ??= attributes[key]!;
    const language = languageOf(node);
    const localName = name.slice(name.indexOf(":") + 1);
    const element: Element = {
      name: localName,
      language,
      attributes,
      parent,
      content: [],
      children: [],
      offset,
      length: end - offset,
    };
    elements.push(element);
    for (const child of node.children) {
      if (child instanceof XmlText) element.content.push(child.text);
      if (!(child instanceof XmlElement)) continue;
      element.children.push(convert(child, element, depth + 1));
      element.content.push(element.children.at(-1)!);
    }
    return element;
  };
  const { name } = convert(parse(text, budget), undefined, 1);
  if (name !== "svg") throw new Error(`it is not an SVG: its first element is <${name.slice(0, 40)}>`);
  return { text, elements: elements as [Element] };
}

export const textIn = (node: Element | string): string =>
  typeof node === "string" ? node : node.content.map(textIn).join("");

function decode(bytes: Uint8Array): string {
  const marked = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  const [, declared = "utf-8"] =
    /^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 100))) ?? [];
  return new TextDecoder(marked ?? declared).decode(bytes);
}

function parse(text: string, budget: Budget): XmlElement {
  // Text that a program builds often starts with a line break, before which XML allows no declaration.
  const undeclared = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, " "));
  try {
    return parseXml(undeclared, { includeOffsets: true, resolveUndefinedEntity: entitiesOf(text, budget) }).root!;
  } catch (error) {
    if (error instanceof XmlError) {
      throw new Error(`line ${error.line} is not well-formed XML: ${error.message.split(" (line ")[0]!.slice(0, 100)}`);
    }
    const isOutOfStack = error instanceof RangeError && !(error instanceof LimitError);
    throw isOutOfStack ? new LimitError("levels of nesting") : error;
  }
}

/** Illustrator names its namespaces and styles by entities. Those that name a file or a URL stay undefined. */
function entitiesOf(text: string, budget: Budget): (reference: string) => string | undefined {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g);
  const values = new Map(Array.from(declarations, ([, name, double, single]) => [`&${name};`, double ?? single!]));
  const expand = (reference: string, depth: number): string | undefined => {
    const value = values.get(reference);
    if (value === undefined) return undefined;
    requireWithin("levels of nesting", depth);
    budget.spend("characters from entities", value.length + 1);
    return value.replace(/&[#\w.:-]+;/g, (inner) => expand(inner, depth + 1) ?? parseXml(`<a>${inner}</a>`).root!.text);
  };
  return (reference) => expand(reference, 1);
}

/** A file that forgets to declare its namespace is still taken for SVG. */
function languageOf(element: XmlElement): Element["language"] {
  const colon = element.name.indexOf(":");
  const key = colon < 0 ? "xmlns" : `xmlns:${element.name.slice(0, colon)}`;
  for (let holder: unknown = element; holder instanceof XmlElement; holder = holder.parent) {
    const namespace = holder.attributes[key];
    if (namespace) return namespace === SVG ? "svg" : namespace === HTML ? "html" : "other";
  }
  return colon < 0 ? "svg" : "other";
}
