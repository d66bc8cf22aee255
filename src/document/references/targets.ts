import type { Heading, Nodes, Root } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import { warn } from "../messages.ts";
import { type Metadata, proseOf } from "../metadata.ts";
import { placeOf } from "../place.ts";
import type { Block } from "../resolved.ts";
import { TEX } from "../settings/formats.ts";
import type { Captioned, Div, Formula, Span } from "../syntax.ts";
import { attributesOf, childrenOf, isRawTex, standingAt } from "../tree.ts";
import { labelsIn, tagRows, withEnding } from "./equations.ts";
import { type FloatKind, isCalloutLabel, isFloatKind, isTheoremKind, type Kind, kindOf } from "./kinds.ts";
import { type Names, numbered } from "./names.ts";
import { countsByChapter, numberSpan, openWith } from "./numbers.ts";
import { kindsThatTexCounts, rawFloatsIn } from "./tex-counters.ts";

/** What a reference can lead to. */
export interface Target {
  kind: Kind;
  /** Absent for a heading without one. */
  number?: string | undefined;
  /** The letter of a part of a figure, with the space and brackets around it. */
  part?: string;
  heading?: Heading;
  /** The id to link to. Absent if only TeX can reach it. */
  anchor?: string | undefined;
  /** The `\label` to ask TeX about, if TeX knows better. */
  texLabel?: string | undefined;
}

/** Numbers every caption, equation and theorem, in the order of the page. */
export class Targets {
  readonly byId = new Map<string, Target>();
  private readonly counts = new Map<Kind, number>();
  private readonly given = new Map<string, string>();
  /** The TeX of each labelled display, as it was written. */
  private readonly labelled = new Map<string, string>();
  private readonly texKinds: Set<Kind>;
  private chapter: string | undefined;

  constructor(
    tree: Root,
    private readonly metadata: Metadata,
    private readonly names: Names,
    private readonly file: VFile,
  ) {
    this.texKinds = kindsThatTexCounts(tree, metadata);
    for (const node of [...proseOf(metadata).flat(), tree]) this.visit(node, undefined);
  }

  /** `whole` is the numbered figure that the node is inside of. */
  private visit(node: Nodes, whole: Whole | undefined): void {
    if (node.type === "heading") this.addHeading(node);
    else if (node.type === "block") this.addCallout(node);
    else if (node.type === "div") this.addTheorem(node);
    else if (isRawTex(node) && TEX.includes(this.metadata.format)) this.addRaw(node.value, node);
    const inner = node.type === "captioned" ? this.addFloat(node, whole) : whole;
    const children = childrenOf(node);
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes;
      const anchors = child.type === "formula" && child.display ? this.addEquation(child) : [];
      children.splice(index, 0, ...anchors);
      index += anchors.length;
      this.visit(child, inner);
    }
  }

  /** A frame that is shown twice has the same numbers both times. */
  private numberOf(kind: Kind, node: Nodes): string {
    const { file, line, column } = placeOf(node, this.file);
    const key = `${file}:${line}:${column} ${plainText(node)}`;
    const number = this.given.get(key) ?? this.next(kind);
    this.given.set(key, number);
    return number;
  }

  private next(kind: Kind): string {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    return this.chapter === undefined ? String(count) : `${this.chapter}.${count}`;
  }

  private add(id: string | undefined, target: Target, at: Nodes): void {
    if (id === undefined) return;
    if (!this.byId.has(id)) this.byId.set(id, target);
    else if (kindOf(id) && at.type !== "heading") warn(this.file, usedTwice(id), at);
  }

  private texLabel(kind: Kind, id: string | undefined): string | undefined {
    return this.texKinds.has(kind) ? id : undefined;
  }

  private addHeading(heading: Heading): void {
    const { number } = heading;
    const { id } = attributesOf(heading);
    if (number && !number.includes(".") && countsByChapter(this.metadata)) {
      this.chapter = number;
      this.counts.clear();
    }
    this.add(id, { kind: "sec", number, heading, anchor: id, texLabel: this.texLabel("sec", id) }, heading);
  }

  private addFloat(node: Captioned, whole: Whole | undefined): Whole {
    const { id } = node;
    const caption = node.children[1];
    if (whole) {
      const letter = `(${String.fromCharCode(97 + (whole.parts++ % 26))})`;
      node.isPart = true;
      caption.children = [numberSpan(`${letter} `, node), ...caption.children];
      this.add(id, { ...whole.target, part: `\u00a0${letter}`, anchor: id }, node);
      return whole;
    }
    const kind = floatKindOf(node);
    const [name, number] = [this.names.title(kind), this.numberOf(kind, node)];
    node.numbered = { kind, name, number: this.texKinds.has(kind) ? undefined : number };
    const ending = caption.children.length > 0 ? ": " : "";
    caption.children = [numberSpan(numbered(name, number) + ending, node), ...caption.children];
    const target = { kind, number, anchor: id, texLabel: this.texLabel(kind, id) };
    this.add(id, target, node);
    return { target, parts: 0 };
  }

  /** Gives the anchors that must stand before the formula. */
  private addEquation(formula: Formula): Span[] {
    const { label } = formula;
    const earlier = this.byId.get(label ?? "");
    if (label !== undefined && earlier?.kind === "eq") {
      // Its frame is shown again, or its label is repeated. Neither TeX nor MathJax takes one twice.
      if (this.labelled.get(label) !== formula.value) warn(this.file, usedTwice(label), formula);
      formula.value = withEnding(formula.value, `\\tag{${earlier.number}}`);
      return [];
    }
    if (label !== undefined) this.labelled.set(label, formula.value);
    if (label !== undefined)
      formula.value = withEnding(formula.value, /^[\w:.-]+$/.test(label) ? `\\label{${label}}` : "");
    const { tex, rows } = tagRows(formula, () => this.next("eq"));
    if (!this.texKinds.has("eq")) formula.value = tex;
    const last = rows.at(-1);
    if (label !== undefined && !last?.[1].includes(label)) last?.[1].push(label);
    return rows.flatMap(([number, labels]) =>
      labels.map((id): Span => {
        // TeX has the label already, and would refuse a second.
        const anchor = TEX.includes(this.metadata.format) ? `${id}.anchor` : id;
        this.add(id, { kind: "eq", number, anchor, texLabel: this.texLabel("eq", id) }, formula);
        return {
          type: "span",
          attributes: { id: anchor, classes: [], values: {} },
          children: [],
          ...standingAt(formula),
        };
      }),
    );
  }

  private addRaw(tex: string, at: Nodes): void {
    for (const { kind, labels } of rawFloatsIn(tex)) {
      const number = this.next(kind);
      for (const id of labels) this.add(id, { kind, number, texLabel: id }, at);
    }
    for (const id of labelsIn(tex)) {
      const kind = kindOf(id);
      if (kind && !this.byId.has(id)) this.add(id, { kind, number: "", texLabel: id }, at);
    }
  }

  private addTheorem(div: Div): void {
    const { id } = div.attributes;
    const kind = kindOf(id);
    if (!isTheoremKind(kind)) return;
    const number = this.next(kind);
    this.add(id, { kind, number, anchor: id }, div);
    openWith(numbered(this.names.title(kind), number), div);
  }

  private addCallout(block: Block): void {
    const [title] = block.children;
    const { id } = attributesOf(title);
    const kind = kindOf(id);
    if (!block.callout || !isCalloutLabel(kind)) return;
    const number = this.numberOf(kind, block);
    this.add(id, { kind, number, anchor: id }, block);
    const name = numbered(this.names.title(kind), number);
    const { isTitled } = block.callout;
    title.children = [{ type: "text", value: isTitled ? `${name}: ` : name }, ...(isTitled ? title.children : [])];
    block.callout = { ...block.callout, isTitled: true };
  }
}

const usedTwice = (id: string): string => `the label "${id}" is used twice, so references lead to the first`;

interface Whole {
  target: Target;
  parts: number;
}

function floatKindOf({ id, children: [subject] }: Captioned): FloatKind {
  const kind = kindOf(id);
  if (isFloatKind(kind)) return kind;
  if (subject.type === "table") return "tbl";
  return subject.type === "listing" && subject.role === "code" ? "lst" : "fig";
}
