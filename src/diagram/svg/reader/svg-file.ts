import type { Item } from "../../../scene/scene.ts";
import type { BitmapFile } from "../../bitmap-file.ts";
import { cascade, type Declarations } from "./cascade.ts";
import type { Reading } from "./context.ts";
import { refuseEndlessCopies } from "./copies.ts";
import { refuseEndlessMarkers } from "./count-markers.ts";
import type { Geometry } from "./geometry.ts";
import { requireWithin } from "./limits.ts";
import type { Page } from "./page.ts";
import { INITIAL_STYLE, type Style, styleOf } from "./style.ts";
import { quoted } from "./values.ts";
import { type Element, readXml } from "./xml.ts";

const MOST_WARNINGS = 20;

/** A parsed file: its elements, their styles, and what there is to say about them. */
export class SvgFile {
  readonly root: Element;
  readonly declarations: ReadonlyMap<Element, Declarations>;
  /** The elements that are being drawn. One that refers to any of them would never end. */
  readonly open = new Set<Element>();
  /** The families that its style sheets define. */
  readonly fontFaces = new Set<string>();
  /** Path data and embedded pictures are read once, however often they are drawn. */
  readonly paths = new Map<Element, Geometry | undefined>();
  readonly pictures = new Map<Element, BitmapFile | Page | undefined>();
  readonly #text: string;
  readonly #byId = new Map<string, Element>();
  readonly #homeStyles = new Map<Element, Style>();

  /** An embedded file has the line of the element that holds it. */
  constructor(
    source: Uint8Array | string,
    readonly reading: Reading,
    private readonly fixedLine?: () => number,
  ) {
    const { text, elements } = readXml(source, reading.budget);
    this.root = elements[0];
    this.#text = text;
    for (const element of elements.toReversed()) {
      if (element.attributes.id) this.#byId.set(element.attributes.id, element);
      if (/^(animate|set$|script$)/.test(element.name)) this.warn(element, "animations and scripts are not run");
    }
    if (text.includes("<?xml-stylesheet"))
      this.warn(this.root, "a linked style sheet is not read; copy it into the file");
    refuseEndlessCopies(this.root, this.#byId);
    this.declarations = cascade(elements, this);
    if (elements.some(({ name }) => name === "marker")) refuseEndlessMarkers(this, this.#byId);
  }

  /** Draws an element within the limits, unless it is part of itself. */
  drawing(element: Element, draw: () => Item[]): Item[] {
    if (this.open.has(element)) {
      this.warn(element, "an element refers to itself, so the inner copy is left out");
      return [];
    }
    const { budget } = this.reading;
    budget.spend("elements", 1);
    budget.spend("steps of work", sizeOf(element));
    requireWithin("levels of nesting", ++this.reading.depth);
    this.open.add(element);
    const items = draw();
    this.open.delete(element);
    this.reading.depth--;
    return items;
  }

  /** The element that `#id` or `url(#id)` names. No other file is ever opened. */
  find(reference: string | undefined, from: Element): Element | undefined {
    if (reference === undefined || reference === "none") return undefined;
    const address = (/^url\(([^)]*)\)/.exec(reference)?.[1] ?? reference).replace(/["']/g, "").trim();
    if (address.startsWith("#")) return this.#byId.get(address.slice(1));
    this.warn(from, `${quoted(address)} is not read, since it is outside the file; embed it`);
    return undefined;
  }

  /** An element, and then those that it takes its missing attributes and content from. */
  templatesOf(element: Element): Element[] {
    const chain = new Set([element]);
    for (const link of chain) chain.add(this.find(link.attributes.href, link) ?? link);
    for (const link of chain) this.reading.budget.spend("steps of work", sizeOf(link));
    return [...chain];
  }

  /** The style that an element has where it is written, which is what markers, patterns and the like start from. */
  homeStyleOf(element: Element): Style {
    if (!this.#homeStyles.has(element)) {
      const inherited = element.parent ? this.homeStyleOf(element.parent) : INITIAL_STYLE;
      this.#homeStyles.set(element, styleOf(element, inherited, this));
    }
    return this.#homeStyles.get(element)!;
  }

  warn(element: Element, message: string, warnings = this.reading.warnings): void {
    if (!warnings.has(message) && warnings.size < MOST_WARNINGS) warnings.set(message, this.lineOf(element));
  }

  /** Warns of something that a full renderer would draw. */
  unsupported(element: Element, message: string): void {
    this.warn(element, message, this.reading.unsupported);
  }

  lineOf({ offset }: Element): number {
    return this.fixedLine?.() ?? this.#text.slice(0, offset).split("\n").length;
  }
}

/** How much there is to read each time that an element is drawn. Path data and pictures are read only once. */
function sizeOf({ attributes, content, name, length }: Element): number {
  if (name === "text" || name === "foreignObject" || name === "flowRoot") return length;
  let size = 10 * content.length;
  for (const key in attributes) {
    const isReadOnce = key === "d" || (name === "image" && key.endsWith("href"));
    size += isReadOnce ? 0 : 1 + attributes[key]!.length;
  }
  return size;
}
