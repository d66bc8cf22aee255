import type { Outline } from "../../geometry/outline.ts";
import type { Colour, Paint, PathItem, Stroke } from "../../scene/scene.ts";
import { lerp, lerpAll } from "./move.ts";
import { alignOutlines } from "./outlines.ts";
import type { Mark, Piece } from "./pieces.ts";

/** The same two pieces in a form that `blend` takes. Nothing if the one cannot become the other. */
export function alignPieces(a: Piece, b: Piece): [Piece, Piece] | undefined {
  const pairs = a.marks.map((mark, index) => alignMarks(mark, b.marks[index] ?? mark));
  const clipsOf = ({ clips }: Piece): string => clips.map(({ outline }) => outline.verbs).join();
  if (a.marks.length !== b.marks.length || clipsOf(a) !== clipsOf(b) || !pairs.every((pair) => pair !== undefined))
    return undefined;
  return [
    { ...a, marks: pairs.map(([mark]) => mark) },
    { ...b, marks: pairs.map(([, mark]) => mark) },
  ];
}

function alignMarks(a: Mark, b: Mark): [Mark, Mark] | undefined {
  if (a.kind === "image") return b.kind === "image" && sameBytes(a.bitmap.bytes, b.bitmap.bytes) ? [a, b] : undefined;
  if (a.kind === "text") {
    const isSame = b.kind === "text" && a.text === b.text && a.width === b.width && areAlike(a.paint, b.paint);
    return isSame ? [a, b] : undefined;
  }
  if (b.kind !== "path" || !areAlike(a.fill?.paint, b.fill?.paint) || !areAlike(a.stroke?.paint, b.stroke?.paint))
    return undefined;
  const outlines = alignOutlines(a.outline, b.outline);
  return outlines && [completed(a, b, outlines[0]), completed(b, a, outlines[1])];
}

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
const formOf = (paint: Paint): string => (paint.kind === "colour" ? "" : paint.kind + paint.stops.length);
const areAlike = (a: Paint | undefined, b: Paint | undefined): boolean => !a || !b || formOf(a) === formOf(b);

/** A fill or a line that only the other has is there unseen, so that it can fade in. */
function completed(path: PathItem, other: PathItem, outline: Outline): PathItem {
  const clear = (paint: Paint): Paint =>
    paint.kind === "colour"
      ? { ...paint, alpha: 0 }
      : { ...paint, stops: paint.stops.map((stop) => ({ ...stop, colour: { ...stop.colour, alpha: 0 } })) };
  return {
    kind: "path",
    outline,
    fill: path.fill ?? (other.fill && { ...other.fill, paint: clear(other.fill.paint) }),
    stroke: path.stroke ?? (other.stroke && { ...other.stroke, paint: clear(other.stroke.paint) }),
  };
}

/** What lies at `t` between two aligned pieces. */
export const blend = (a: Piece, b: Piece, t: number): Piece => ({
  ...b,
  marks: b.marks.map((mark, index) => blendMarks(a.marks[index] as Mark, mark, t)),
  opacity: lerp(a.opacity, b.opacity, t),
  clips: b.clips.map((clip, index) => ({
    ...clip,
    outline: blendOutlines((a.clips[index] ?? clip).outline, clip.outline, t),
  })),
});

const blendOutlines = (a: Outline, b: Outline, t: number): Outline => ({
  verbs: b.verbs,
  coordinates: lerpAll(a.coordinates, b.coordinates, t),
});

function blendMarks(a: Mark, b: Mark, t: number): Mark {
  if (a.kind === "image" && b.kind === "image")
    return { ...b, transform: lerpAll(a.transform, b.transform, t), opacity: lerp(a.opacity, b.opacity, t) };
  if (a.kind === "text" && b.kind === "text")
    return { ...b, transform: lerpAll(a.transform, b.transform, t), paint: blendPaints(a.paint, b.paint, t) };
  if (a.kind !== "path" || b.kind !== "path") return b;
  return {
    kind: "path",
    outline: blendOutlines(a.outline, b.outline, t),
    fill: a.fill && b.fill && { ...b.fill, paint: blendPaints(a.fill.paint, b.fill.paint, t) },
    stroke: a.stroke && b.stroke && blendStrokes(a.stroke, b.stroke, t),
  };
}

const blendStrokes = (a: Stroke, b: Stroke, t: number): Stroke => ({
  ...b,
  paint: blendPaints(a.paint, b.paint, t),
  width: lerp(a.width, b.width, t),
  dashes: a.dashes.length === b.dashes.length ? lerpAll(a.dashes, b.dashes, t) : b.dashes,
});

function blendPaints(a: Paint, b: Paint, t: number): Paint {
  if (a.kind === "colour" || b.kind === "colour")
    return a.kind === "colour" && b.kind === "colour" ? blendColours(a, b, t) : b;
  const stops = b.stops.map((stop, index) => {
    const { offset, colour } = a.stops[index] ?? stop;
    return { offset: lerp(offset, stop.offset, t), colour: blendColours(colour, stop.colour, t) };
  });
  const [start, end] = [lerpAll(a.start, b.start, t), lerpAll(a.end, b.end, t)];
  return { ...b, stops, start, end, transform: lerpAll(a.transform, b.transform, t) } as Paint;
}

/** A colour counts for as much as it is opaque, so that what fades in does not pass through grey. */
function blendColours(a: Colour, b: Colour, t: number): Colour {
  const alpha = lerp(a.alpha, b.alpha, t);
  const share = alpha > 0 ? (t * b.alpha) / alpha : t;
  const [red, green, blue] = lerpAll([a.red, a.green, a.blue] as const, [b.red, b.green, b.blue] as const, share);
  return { kind: "colour", red, green, blue, alpha };
}
