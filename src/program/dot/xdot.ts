// What Graphviz's JSON says to draw. Lengths are in points, and y is up.

export type Point = readonly [x: number, y: number];

interface Stop {
  readonly frac: number;
  readonly color: string;
}

export type Colouring =
  | { readonly grad: "none"; readonly color: string }
  | { readonly grad: "linear"; readonly p0: Point; readonly p1: Point; readonly stops: readonly Stop[] }
  | { readonly grad: "radial"; readonly p0: Circle; readonly p1: Circle; readonly stops: readonly Stop[] };

type Circle = readonly [x: number, y: number, radius: number];

/** A capital letter fills its shape. `L` is a line that is not closed. */
export type ShapeOperation =
  | { readonly op: "e" | "E"; readonly rect: readonly [x: number, y: number, rx: number, ry: number] }
  | { readonly op: "p" | "P" | "b" | "B" | "L"; readonly points: readonly Point[] };

export interface TextOperation {
  readonly op: "T";
  /** On the baseline. */
  readonly pt: Point;
  readonly align: "l" | "c" | "r";
  /** The room that the layout has left for it. */
  readonly width: number;
  readonly text: string;
}

export type Operation =
  | ShapeOperation
  | TextOperation
  | ({ readonly op: "c" | "C" } & Colouring)
  | { readonly op: "S"; readonly style: string }
  | { readonly op: "F"; readonly size: number; readonly face: string }
  | { readonly op: "t"; readonly fontchar: number };

/** The shape, the two arrowheads, and the three labels. */
export const LAYERS = ["_draw_", "_tdraw_", "_hdraw_", "_ldraw_", "_tldraw_", "_hldraw_"] as const;

/** A graph, cluster, node or edge, with the attributes that the author gave it. */
export interface Drawable extends Partial<Record<(typeof LAYERS)[number], readonly Operation[]>> {
  readonly URL?: string;
  readonly href?: string;
  readonly uncover?: string;
}

export interface LaidOutGraph extends Drawable {
  /** The corners of the whole, as four numbers with commas. */
  readonly bb?: string;
  readonly bgcolor?: string;
  readonly outputorder?: string;
  readonly rotate?: string;
  readonly landscape?: string;
  /** How many of the objects are subgraphs. They come before the nodes. */
  readonly _subgraph_cnt: number;
  readonly objects?: readonly (Drawable & { readonly nodes?: readonly number[] })[];
  readonly edges?: readonly (Drawable & { readonly tail: number; readonly head: number })[];
}
