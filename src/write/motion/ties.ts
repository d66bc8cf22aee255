// Which named parts a line joins is read off the picture, so it does not matter how the line was drawn.
import { IDENTITY, invert, mapPoint, mapVector } from "../../geometry/matrix.ts";
import { outlineHits } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import { type Ends, endsOf, isArrow, isLine } from "./lines.ts";
import { lerp, type Move, type Placed } from "./move.ts";
import { type Bounds, boundsOf, outlinesOf, type Part, type Piece } from "./pieces.ts";

/** A part that lines can end on. */
export interface Body extends Bounds, Placed {
  part: Part;
}

export type Ties = [start: Body | undefined, end: Body | undefined];

/** A body in both pictures, and how it gets from the one to the other. */
export interface Anchor {
  from: Body;
  to: Body;
  move: Move;
}

/** How far short of a body a line may stop: a share of the body's size or of the canvas's, and some units more. */
const GAP = { body: 0.5, canvas: 0.04, units: 3 };

/** Whether a part is just an arrow or a line, with or without a label. */
export const isLink = ({ pieces }: Part): boolean =>
  pieces.some(isLine) && pieces.every((piece) => isLine(piece) || piece.marks[0]?.kind === "text");

export function bodyOf(part: Part): Body {
  const outlines = outlinesOf(part.pieces);
  return { part, matrix: part.matrix, outlines, ...boundsOf(outlines) };
}

/** How many times `way` leads from a body's centre to its edge. */
function rimOf({ outlines, centre, width, height }: Body, way: Vector): number {
  const farthest = outlines.flatMap((outline) => outlineHits(outline, centre, way)).reduce((a, b) => Math.max(a, b), 0);
  return farthest || Math.min(width / 2 / Math.abs(way.x), height / 2 / Math.abs(way.y)) || 1;
}

/** Best is a body on whose edge or centre the point lies, and then one that it is inside; of equals, the smallest. */
function bodyAt(point: Vector, bodies: Body[], canvasSize: number): Body | undefined {
  let best: { body?: Body; cost: number } = { cost: Number.POSITIVE_INFINITY };
  const widestGap = GAP.canvas * canvasSize + GAP.units;
  for (const body of bodies) {
    const { centre, width, height } = body;
    const gap = Math.min(GAP.body * Math.min(width, height) + GAP.units, widestGap);
    if (Math.abs(point.x - centre.x) > width / 2 + gap || Math.abs(point.y - centre.y) > height / 2 + gap) continue;
    const distance = point.distance(centre);
    const beyond = distance > 0 ? distance * (1 - rimOf(body, point.sub(centre))) : 0;
    const cost = Math.min(Math.abs(beyond), distance, widestGap) + (width + height) / canvasSize;
    if (beyond <= gap && cost < best.cost) best = { body, cost };
  }
  return best.body;
}

/** An arrow may point at one body from nowhere, but a plain line has to join two. */
export function tiesOf(piece: Piece, bodies: Body[], canvasSize: number): Ties | undefined {
  if (!isLine(piece)) return undefined;
  const [own] = piece.parts;
  // A line that is part of a body's own drawing does not hang on that body's neighbours.
  const others = bodies.filter(
    ({ part }) => !piece.parts.includes(part) && (!own || isLink(own) || part.pieces[0]?.parts.includes(own)),
  );
  const ties = endsOf(piece).map((end) => bodyAt(end, others, canvasSize)) as Ties;
  return (isArrow(piece) ? ties.some(Boolean) : ties.every(Boolean) && ties[0] !== ties[1]) ? ties : undefined;
}

const angleOf = ({ x, y }: Vector): number => Math.atan2(y, x);
const shorterWay = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
const centreAt = ({ from, to, move }: Anchor, t: number): Vector =>
  mapPoint(move.forth(t), from.centre).lerp(mapPoint(move.back(t), to.centre), t);

/** How an end lies on its body in one of the pictures. */
interface Hold {
  /** As seen from the body's centre, and the same less the direction of the line's other end. */
  angle: number;
  slant: number;
  /** 1 on the body's edge. */
  share: number;
}

function holdOf(ends: Ends, bodies: Ties, side: 0 | 1): Hold | undefined {
  const body = bodies[side];
  if (!body) return undefined;
  const way = ends[side].sub(body.centre);
  const other = (bodies[1 - side]?.centre ?? (ends[1 - side] as Vector)).sub(body.centre);
  return {
    angle: angleOf(way),
    slant: angleOf(way) - angleOf(other),
    share: way.norm() > 1e-6 ? 1 / rimOf(body, way) : 0,
  };
}

/**
 * Gives the ends of a line at each moment, from where they would be if nothing held them. `from` and `to` are its ends
 * in the two pictures, of which a line that comes or goes has one.
 */
export function heldEnds(
  anchors: (Anchor | undefined)[],
  from: Ends | undefined,
  to: Ends | undefined,
): (loose: Ends, t: number) => Ends {
  const holds = ([0, 1] as const).map((side) => [
    from && holdOf(from, anchors.map((anchor) => anchor?.from) as Ties, side),
    to && holdOf(to, anchors.map((anchor) => anchor?.to) as Ties, side),
  ]);
  return (loose, t) => {
    const centres = loose.map((end, side) => (anchors[side] ? centreAt(anchors[side], t) : end)) as Ends;
    const ends = centres.map((centre, side) => {
      const [anchor, [first, last] = []] = [anchors[side], holds[side]];
      const [a, b] = [first ?? last, last ?? first];
      if (!anchor || !a || !b) return centre;
      const keepsSide = first && last && Math.abs(shorterWay(b.angle - a.angle)) < 1e-3;
      const facing = angleOf((centres[1 - side] as Vector).sub(centre));
      const angle = keepsSide ? a.angle : facing + a.slant + t * shorterWay(b.slant - a.slant);
      const way = new Vector(Math.cos(angle), Math.sin(angle));
      const rimFrom = rimOf(anchor.from, mapVector(invert(anchor.move.forth(t)) ?? IDENTITY, way));
      const rimTo = rimOf(anchor.to, mapVector(invert(anchor.move.back(t)) ?? IDENTITY, way));
      return centre.add(way.scale(lerp(rimFrom, rimTo, t) * lerp(a.share, b.share, t)));
    }) as Ends;
    // While two bodies overlap, there is no line between them.
    const runsBack = (line: Ends | undefined, start: Vector, end: Vector): boolean =>
      line !== undefined && line[1].sub(line[0]).dot(end.sub(start)) < 0;
    const [first, second] = anchors;
    const isAlwaysSo =
      !first ||
      !second ||
      runsBack(from, first.from.centre, second.from.centre) ||
      runsBack(to, first.to.centre, second.to.centre);
    const middle = ends[0].lerp(ends[1], 0.5);
    return !isAlwaysSo && runsBack(ends, ...centres) ? [middle, middle] : ends;
  };
}
