// What readers add to mdast. Passes turn most of these into the nodes of `resolved.ts` before a writer runs.

import type { BlockContent, DefinitionContent, Literal, Node, Parent, PhrasingContent } from "mdast";
import type { Look } from "./look.ts";
import type { Metadata } from "./metadata.ts";
import type { Place } from "./place.ts";
import type { FloatKind } from "./references/kinds.ts";
import type { Overlay } from "./resolved.ts";
import type { ChunkOptions } from "./settings/chunk-options.ts";

export type Flow = BlockContent | DefinitionContent;

/** Pandoc's `{#id .class key=value}`. */
export interface Attributes {
  id?: string;
  classes: string[];
  values: Record<string, string>;
}

/** Code with the place where each of its lines starts, so that errors can point into it. */
export interface SourceCode extends Literal {
  origins: Place[];
}

/** Any block of code, in any language. `isProgramChunk` tells whether it runs. */
export interface Chunk extends SourceCode {
  type: "chunk";
  /** In lower case, and empty if none is given. `diagram` is read as `ts`. */
  language: string;
  /** Everything written after the language; bare words are classes. */
  attributes: Attributes;
  options: ChunkOptions;
  /** The `caption` option, read as prose. */
  caption?: PhrasingContent[];
  /** It stands where nothing is shown, so not even its results are. */
  isOffPage?: boolean;
}

/** `` `{ts} expr` ``. */
export interface Expression extends SourceCode {
  type: "expression";
}

/** What raw TeX or HTML said of the part that became this node. */
interface Styled {
  look?: Look | undefined;
  overlay?: Overlay | undefined;
}

export interface Div extends Parent, Styled {
  type: "div";
  attributes: Attributes;
  children: Flow[];
}

export interface Span extends Parent, Styled {
  type: "span";
  attributes: Attributes;
  children: PhrasingContent[];
}

/** `. . .` or `\pause`. Only a `\pause` between two words of a paragraph stands among inline nodes. */
export interface Pause extends Node {
  type: "pause";
}

/** `{{< frame name >}}` */
export interface FramePlacement extends Node {
  type: "framePlacement";
  name: string;
}

/** Passed as it is to writers of that format. Raw TeX in Markdown has the format `tex`. */
interface Raw extends Literal {
  format: string;
  /** The author named its format, as with `{=latex}`, so no other format tries to show it. */
  isMarked?: boolean;
}

export interface RawBlock extends Raw {
  type: "rawBlock";
}

export interface RawInline extends Raw {
  type: "rawInline";
}

export interface Superscript extends Parent {
  type: "superscript";
  children: PhrasingContent[];
}

export interface Subscript extends Parent {
  type: "subscript";
  children: PhrasingContent[];
}

/** Each term is followed by its descriptions. */
export interface DefinitionList extends Parent {
  type: "definitionList";
  children: (DefinitionTerm | DefinitionDescription)[];
}

export interface DefinitionTerm extends Parent {
  type: "definitionTerm";
  children: PhrasingContent[];
}

export interface DefinitionDescription extends Parent {
  type: "definitionDescription";
  children: Flow[];
}

/** A footnote where it is used. Readers resolve references and definitions, of links and images too. */
export interface Footnote extends Parent {
  type: "footnote";
  children: Flow[];
}

export interface Caption extends Parent {
  type: "caption";
  children: PhrasingContent[];
}

/** A table, a figure, or a paragraph holding one image, with the text that stands by it. */
export interface Captioned extends Parent {
  type: "captioned";
  id?: string;
  /** Given in a document with labels. The caption starts with the same in words. Without a number, TeX counts. */
  numbered?: { kind: FloatKind; name: string; number: string | undefined };
  /** It stands inside another, and has a letter. */
  isPart?: boolean;
  children: [subject: Flow, caption: Caption];
}

/** How a link to a label, such as `@fig-x`, is to read. */
export interface CrossReference {
  /** What stands before the number: the name of one such thing, that of several, or nothing. */
  name: "one" | "several" | "none";
  isCapital: boolean;
  /** The number is in parentheses. */
  isBracketed?: boolean;
}

/** All of a table's cell, where that is more than one paragraph. */
export interface CellBlocks extends Parent {
  type: "cellBlocks";
  children: Flow[];
}

/**
 * `$…$`, or with `display` any of `$$…$$` and `\[…\]`, which may stand inside a paragraph. The value of a display
 * can be a whole environment that starts maths by itself, such as `\begin{align}…\end{align}`.
 */
export interface Formula extends Literal {
  type: "formula";
  display: boolean;
  /** The id written after a display, which gives it a number. */
  label?: string;
}

declare module "mdast" {
  interface Data {
    /** The file that the node was read from, if that is not the document itself. */
    file?: string;
  }
  interface RootData {
    metadata?: Metadata;
    /** Something has or refers to a label such as `fig-x`, so captions and equations are numbered in every format. */
    hasLabels?: boolean;
    /** The source is one of Quarto's files. */
    isQuarto?: boolean;
    /** TeX that defines macros and is not in the tree: what the reader has applied, or a file that is left for TeX. */
    texDefinitions?: string[];
    /** Words after a backslash that are taken for TeX, though nothing that we can see defines them. */
    uncertainCommands?: Set<string> | undefined;
  }
  interface Heading {
    /** Such as `2.1`. Where it is to be shown, the heading starts with it in words. */
    number?: string;
    attributes?: Attributes;
  }
  interface Image {
    attributes?: Attributes;
    /** The absolute path of a local image, which exists. */
    path?: string | undefined;
    /** The factor of `\includegraphics[scale=…]`. */
    scale?: number | undefined;
  }
  interface ListItem {
    overlay?: Overlay | undefined;
  }
  interface Link {
    /** Only until the link has got its words. */
    reference?: CrossReference;
    attributes?: Attributes;
  }
  interface InlineCode {
    attributes?: Attributes;
  }
  interface List {
    /** How an ordered list counts, as its first kind of label: `1.`, `a)`, `(i)`, `A.`, `I.`. */
    label?: string;
  }
  interface Table {
    /** Each column's share of the line, given when the source asks for wrapping cells. */
    widths?: number[];
  }
  interface BlockContentMap {
    chunk: Chunk;
    div: Div;
    pause: Pause;
    framePlacement: FramePlacement;
    rawBlock: RawBlock;
    definitionList: DefinitionList;
    captioned: Captioned;
  }
  interface PhrasingContentMap {
    expression: Expression;
    span: Span;
    rawInline: RawInline;
    superscript: Superscript;
    subscript: Subscript;
    footnote: Footnote;
    cellBlocks: CellBlocks;
    formula: Formula;
    pause: Pause;
  }
  interface RootContentMap extends BlockContentMap, PhrasingContentMap {
    definitionTerm: DefinitionTerm;
    definitionDescription: DefinitionDescription;
    caption: Caption;
  }
}
