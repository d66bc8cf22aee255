import { rectangle } from "../../geometry/bounds.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import { mapOutline, type Outline, outlineSupport } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import type { NamedPart, Provenance } from "../../scene/motion.ts";
import type { Effect, Group, Item, Paint, Scene } from "../../scene/scene.ts";

export type Mark = Exclude<Item, Group>;
export type Clip = NonNullable<Effect["clip"]>;

/** What one leaf of a diagram drew: a shape, a text, or an arrow with its tips. */
export interface Piece {
  marks: Mark[];
  opacity: number;
  clips: Clip[];
  /** From its own coordinates to the canvas. */
  matrix: Matrix;
  /** The named parts that hold it, innermost first. */
  parts: Part[];
}

export interface Part {
  name: string;
  /** Its name after those of the parts around it. */
  fullName: string;
  matrix: Matrix;
  pieces: Piece[];
}

export interface Bounds {
  centre: Vector;
  width: number;
  height: number;
}

/** A scene's pieces in painting order, and the parts that hold any. */
export function takeApart(scene: Scene): { pieces: Piece[]; parts: Part[] } {
  const pieces = new Map<Provenance | Mark, Piece>();
  const parts = new Map<NamedPart, Part>();
  const visit = (items: readonly Item[], opacity: number, clips: Clip[]): void => {
    for (const item of items) {
      if (item.kind === "group") visit(item.items, opacity * (item.opacity ?? 1), clips.concat(item.clip ?? []));
      else if (item.kind === "path" && item.outline.verbs === "") continue;
      else if (!pieces.get(item.provenance ?? item)?.marks.push(item)) {
        const matrix = item.provenance?.toCanvas ?? IDENTITY;
        const piece: Piece = { marks: [item], opacity, clips, matrix, parts: partsAround(item.provenance, parts) };
        for (const part of piece.parts) part.pieces.push(piece);
        pieces.set(item.provenance ?? item, piece);
      }
    }
  };
  visit(scene.items, 1, []);
  return { pieces: [...pieces.values()], parts: [...parts.values()] };
}

function partsAround(provenance: Provenance | undefined, known: Map<NamedPart, Part>): Part[] {
  if (!provenance) return [];
  const chain: NamedPart[] = [];
  for (let named = provenance.part; named; named = named.outer) chain.push(named);
  const toCanvas = multiply(provenance.toCanvas, invert(provenance.matrix) ?? IDENTITY);
  return chain.map((named, index) => {
    let part = known.get(named);
    if (!part) {
      const fullName = chain.slice(index).reduce((inner, { name }) => `${name}/${inner}`, "");
      part = { name: named.name, fullName, matrix: multiply(toCanvas, named.matrix), pieces: [] };
      known.set(named, part);
    }
    return part;
  });
}

/** A group even if it has no effect, so that the SVG of every frame has the same elements. */
export function itemOf({ marks, opacity, clips }: Piece): Item {
  const coat: Item = { kind: "group", opacity, items: marks };
  return clips.reduceRight((inner: Item, clip): Item => ({ kind: "group", clip, items: [inner] }), coat);
}

/** For a text or an image, its box. */
export function outlineOfMark(mark: Mark): Outline {
  if (mark.kind === "path") return mark.outline;
  return mapOutline(
    mark.kind === "text" ? rectangle([0, -0.2, mark.width, 0.8]) : rectangle([0, 0, 1, 1]),
    mark.transform,
  );
}

export const outlinesOf = (pieces: Piece[]): Outline[] => pieces.flatMap(({ marks }) => marks.map(outlineOfMark));

export function boundsOf(outlines: Outline[]): Bounds {
  const reach = (x: number, y: number): number =>
    outlines.reduce((most, outline) => Math.max(most, outlineSupport(outline, x, y)), Number.NEGATIVE_INFINITY);
  const [left, right, bottom, top] = [-reach(-1, 0), reach(1, 0), -reach(0, -1), reach(0, 1)];
  return { centre: new Vector((left + right) / 2, (bottom + top) / 2), width: right - left, height: top - bottom };
}

export function movedMark(mark: Mark, matrix: Matrix): Mark {
  const moved = (paint: Paint): Paint =>
    paint.kind === "colour" ? paint : { ...paint, transform: multiply(matrix, paint.transform) };
  if (mark.kind === "image") return { ...mark, transform: multiply(matrix, mark.transform) };
  if (mark.kind === "text") return { ...mark, transform: multiply(matrix, mark.transform), paint: moved(mark.paint) };
  const { outline, fill, stroke } = mark;
  return {
    kind: "path",
    outline: mapOutline(outline, matrix),
    fill: fill && { ...fill, paint: moved(fill.paint) },
    stroke: stroke && { ...stroke, paint: moved(stroke.paint) },
  };
}

export const movedPiece = (piece: Piece, matrix: Matrix): Piece => ({
  ...piece,
  marks: piece.marks.map((mark) => movedMark(mark, matrix)),
  clips: piece.clips.map((clip) => ({ ...clip, outline: mapOutline(clip.outline, matrix) })),
});
