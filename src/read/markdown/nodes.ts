// What the parser gives and the passes take away again. These nodes never leave the reader, so they are
// kept out of mdast's maps of content: `interim` puts one in a tree, and `asInterim` finds it there.

import type { Literal, Node, Parent, PhrasingContent, RootContent } from "mdast";
import type { Prose } from "../../document/metadata.ts";
import type { Attributes } from "../../document/syntax.ts";
import type { Word } from "./attributes.ts";

/** Text in square brackets: a link, an image, a span, a note, a citation, or only text. */
export interface Bracketed extends Parent {
  type: "bracketed";
  opener: "[" | "![" | "^[";
  /** The text between the brackets, as written. */
  label: string;
  target?: { url: string; title: string | null };
  attributes?: Attributes;
  children: PhrasingContent[];
}

/** `@key`: a citation, the number of an example, or only text. The value is as written. */
export interface Mention extends Literal {
  type: "mention";
  key: string;
}

/** A backslash and a word, with any arguments. Whether that is TeX depends on the rest of the document. */
export interface TexCommand extends Literal {
  type: "texCommand";
  name: string;
  /** It directly follows a word, as a part of a path would. */
  inWord: boolean;
}

/** An HTML tag, or a whole element whose content is not Markdown. */
export interface HtmlTag extends Literal {
  type: "htmlTag";
  name: string;
  role: "open" | "close" | "whole";
}

export interface Comment extends Node {
  type: "comment";
}

/** A line of colons. One without attributes closes a div. */
export interface DivFence extends Literal {
  type: "divFence";
  attributes?: Attributes;
}

export interface Include extends Node {
  type: "include";
  target: string;
}

/** `{{< name rest >}}` among words. The value is as written. */
export interface Shortcode extends Literal {
  type: "shortcode";
  name: string;
  rest: string;
}

export interface YamlBlock extends Literal {
  type: "yamlBlock";
  /** Whether the value starts a line after the node does. */
  isFenced: boolean;
  isIncluded?: boolean;
}

/** Holds the fields of pandoc's `%` lines. */
export interface TitleBlock extends Parent {
  type: "titleBlock";
  isIncluded?: boolean;
}

/** Prose of the front matter. It waits among the root's children, so that every pass sees it. */
export interface MetadataField extends Parent {
  type: "metadataField";
  key: "title" | "subtitle" | "date" | "author" | "institute" | "abstract" | "footer" | "variable";
  /** Where the prose of a template's variable belongs. */
  target?: Prose;
}

/** A chunk's caption, which waits beside the chunk for the same reason. */
export interface ChunkCaption extends Parent {
  type: "chunkCaption";
  children: PhrasingContent[];
}

type Interim =
  | Bracketed
  | Mention
  | TexCommand
  | HtmlTag
  | Comment
  | DivFence
  | Include
  | Shortcode
  | YamlBlock
  | TitleBlock
  | MetadataField
  | ChunkCaption;

/** An interim node as it stands in a tree: the compiler takes it for content of any kind. */
export const interim = <Content extends RootContent = PhrasingContent>(node: Interim): Content => node as never;

/** The node, if it is an interim one of this type. */
export function asInterim<Type extends Interim["type"]>(
  node: Node | undefined,
  type: Type,
): Extract<Interim, { type: Type }> | undefined {
  return node?.type === type ? (node as Extract<Interim, { type: Type }>) : undefined;
}

declare module "mdast" {
  interface Definition {
    attributes?: Attributes;
  }
  interface Code {
    /** What Quarto's options say: as words for the fence, and how many lines of the code they take. */
    cell?: { words: Word[]; replacesWords: boolean; lineCount: number };
    /** Other cells share its lines of the source. */
    isInTable?: boolean;
  }
  interface RootData {
    /** In one of Quarto's files: the options that the front matter gives every cell. */
    cellDefaults?: Record<string, unknown>;
  }
  interface ImageData {
    /** What stood in its brackets. */
    description?: PhrasingContent[];
  }
  interface ListItemData {
    /** The item's marker, if CommonMark does not have it: `a)`, `(@label)`, or the `:` of a definition. */
    marker?: string;
  }
  interface ParagraphData {
    /** Read as a block to protect its lines, but part of any paragraph that it touches. */
    joins?: boolean;
  }
}
