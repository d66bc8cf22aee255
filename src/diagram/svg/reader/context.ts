import type { Matrix } from "../../../geometry/matrix.ts";
import type { Item, Typeface } from "../../../scene/scene.ts";
import type { ShapedText } from "../../text/shape.ts";
import type { Budget } from "./limits.ts";
import type { Style } from "./style.ts";
import type { SvgFile } from "./svg-file.ts";
import type { Element } from "./xml.ts";

export interface FontRequest {
  readonly families: readonly string[];
  readonly bold: boolean;
  readonly italic: boolean;
}

/** The reader is bundled apart from the fonts, so it is handed this. */
export type Typesetter = (text: string, font: FontRequest) => ShapedText & { readonly typeface: Typeface };

/** What a file shares with the SVGs that are embedded in it. */
export interface Reading {
  readonly typeset: Typesetter;
  /** Handed down, since the parts of an element, such as its markers and its clip, hold elements in turn. */
  readonly drawElement: (element: Element, context: Context) => Item[];
  readonly budget: Budget;
  /** Each is said once, with the first line that it holds for. */
  readonly warnings: Map<string, number>;
  readonly unsupported: Map<string, number>;
  /** How many elements are being drawn, one inside another. */
  depth: number;
}

/** Where and how an element is drawn. */
export interface Context {
  readonly file: SvgFile;
  /** From the element's coordinates to the page, whose y points up. */
  readonly matrix: Matrix;
  /** What percentages are of. */
  readonly viewport: { readonly width: number; readonly height: number };
  readonly style: Style;
  /** Inside a clip path, where only geometry counts. */
  readonly isClip?: boolean;
  /** What `context-fill` and `context-stroke` refer to: the shape that has the marker, or the `use`. */
  readonly user?: Context;
  /** Takes what elements with an `id` draw. It is absent inside copies. */
  readonly parts?: Map<string, readonly Item[]> | undefined;
}
