// What the LaTeX reader gives besides chunks and expressions. Its tree is flat: TeX has no structure that we could trust.

import type { Literal } from "mdast";
import type { Place } from "./place.ts";

/** The author's TeX, exactly. A byte that is not UTF-8 stands as the lone surrogate `STRAY_BYTES` + byte. */
export interface LatexText extends Literal {
  type: "latexText";
}

export const STRAY_BYTES = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/gu;

/** `|code|` */
export interface LatexCode extends Literal {
  type: "latexCode";
  language: string;
}

/** `@text@`, or LaTeX's own verbatim where that would not work. */
export interface LatexVerbatim extends Literal {
  type: "latexVerbatim";
  display: boolean;
  showsSpaces?: boolean;
}

/** A directive that decides how later code looks. The value is the rest of its line. */
export interface LatexDirective extends Literal {
  type: "latexDirective";
  name: "format" | "subst" | "separation" | "latency" | "align" | "{" | "}";
  language: string;
}

/** A spot at which a writer may need to add something. The value is a frame's options, or which part of the prelude is included. */
export interface LatexMark extends Literal {
  type: "latexMark";
  name: "afterClass" | "prelude" | "beforeDocument" | "bodyStart" | "bodyEnd" | "frameStart" | "frameEnd";
}

/** How an lhs2TeX source is to be set. */
export interface Lhs2texMode {
  style: "poly" | "math" | "tt" | "verb";
  language: "haskell" | "agda";
  /** Those that were set where the prelude was included, and that it minds. */
  flags: Set<string>;
}

/** An `\eval` or `\perform` in Haskell, with the `%options` that hold there. */
export interface Query {
  command: "eval" | "perform";
  code: string;
  options: string;
  place: Place;
}

/** What the reader learnt about a LaTeX source as a whole. */
export interface LatexFacts {
  /** Of code that names none. */
  language: string;
  hasByteOrderMark: boolean;
  lineEnd: string;
  documentClass?: { name: string; options: string[] };
  packages: Set<string>;
  /** The option of `inputenc`, unless that is UTF-8. */
  encoding?: string;
  /** For a source in Haskell or Agda. */
  lhs2tex?: Lhs2texMode | undefined;
  queries: Query[];
}

declare module "./syntax.ts" {
  interface Chunk {
    /** It stands for `\perform{…}`, and shows what it prints in the running text. */
    isPerformed?: boolean;
  }
}

declare module "mdast" {
  interface RootData {
    latex?: LatexFacts;
  }
  interface PhrasingContentMap {
    latexText: LatexText;
    latexCode: LatexCode;
    latexVerbatim: LatexVerbatim;
    latexDirective: LatexDirective;
    latexMark: LatexMark;
  }
}
