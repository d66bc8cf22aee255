import { Diagram, type Path } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { toPath } from "../../diagram/paths/constructors.ts";
import { curvesOf, type PathLike } from "../../diagram/paths/path-like.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { circle } from "../../diagram/shapes/round.ts";
import { type Angle, deg, toAngle } from "../../geometry/angle.ts";
import { given, type Optional, options, positive } from "../../geometry/arguments.ts";
import type { FillRule } from "../../geometry/outline.ts";
import { angleV, type Vector } from "../../geometry/vector.ts";
import { shownWith } from "./steps.ts";

interface PatternOptions {
  /** From one line or dot to the next. The default suits the shape's size. Shapes with one spacing share one pattern. */
  readonly spacing?: number;
  /** The default is the colour of lines. */
  readonly color?: string;
  /** What counts as inside where loops overlap. The default is `"nonzero"`. */
  readonly fillRule?: FillRule;
}

/** How hatching looks. */
export interface HatchedOptions extends PatternOptions {
  /** Of the lines, from the x axis. The default is 45 degrees. */
  readonly angle?: Angle;
  /** Adds a second set of lines, square to the first. */
  readonly cross?: boolean;
  /** The width of the lines, in local units. The default is a tenth of the spacing. */
  readonly thickness?: number;
}

/** How a fill of dots looks. */
export interface DottedOptions extends PatternOptions {
  /** Of each dot. The default is a sixth of the spacing. */
  readonly radius?: number;
}

const MOST_MARKS = 20_000;

/** A shape with lines ruled across its inside. Its envelope, trace and names are the shape's. */
export function hatched(shape: PathLike, ...rest: Optional<HatchedOptions>): Diagram {
  const caller = "hatched";
  const settings = options(caller, given(rest) ?? {}, ["spacing", "color", "fillRule", "angle", "cross", "thickness"]);
  const way = angleV(toAngle(caller, settings.angle ?? deg(45)));
  return patterned(caller, shape, settings, (region, spacing) => {
    const lines = (settings.cross ? [way, way.perp()] : [way]).flatMap((along) => {
      const [from, to] = region.extent(along)!;
      return multiplesAcross(caller, region, along.perp(), spacing).map((i) =>
        fromVertices(
          [from - spacing, to + spacing].map((end) => along.scale(end).add(along.perp().scale(i * spacing))),
        ),
      );
    });
    return toPath(lines)
      .stroke()
      .lwL(positive(caller, settings.thickness ?? spacing / 10));
  });
}

/** A shape with staggered rows of dots inside. Its envelope, trace and names are the shape's. */
export function dotted(shape: PathLike, ...rest: Optional<DottedOptions>): Diagram {
  const caller = "dotted";
  const settings = options(caller, given(rest) ?? {}, ["spacing", "color", "fillRule", "radius"]);
  return patterned(caller, shape, settings, (region, spacing) => {
    const radius = positive(caller, settings.radius ?? spacing / 6);
    const rowSpacing = (spacing * Math.sqrt(3)) / 2;
    const columns = multiplesAcross(caller, region, angleV(deg(0)), spacing);
    const rows = multiplesAcross(caller, region, angleV(deg(90)), rowSpacing);
    limitMarks(caller, rows.length * columns.length);
    // A ring drawn as wide as it is across is a disc in the colour of lines.
    const ring = circle(radius / 2).path;
    const dots = rows.flatMap((row) =>
      columns.map((i) => ring.translate([(i + (row & 1) / 2) * spacing, row * rowSpacing])),
    );
    return toPath(dots)
      .stroke()
      .lwL(1.05 * radius)
      .fc("none");
  });
}

function patterned(
  caller: string,
  shape: PathLike,
  { spacing, color, fillRule }: PatternOptions,
  draw: (region: Path, spacing: number) => Diagram,
): Diagram {
  curvesOf(caller, shape);
  const region = toPath(shape);
  const outline = shape instanceof Diagram ? shape : region.stroke();
  const size = Math.sqrt(region.width * region.height);
  if (size === 0) return outline;
  const marks = draw(region, positive(caller, spacing ?? size / 12)).dashing([]);
  const pattern = (color === undefined ? marks : marks.lc(color)).clipBy(region, fillRule);
  const nothing = mconcat([]);
  return shownWith([outline], pattern.withEnvelope(nothing).withTrace(nothing).clearValue()).atop(outline);
}

/** The whole numbers of spacings from the origin that cover a region along an axis. */
function multiplesAcross(caller: string, region: Path, axis: Vector, spacing: number): number[] {
  const [from, to] = region.extent(axis)!;
  const [first, last] = [Math.floor(from / spacing), Math.ceil(to / spacing)];
  limitMarks(caller, last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function limitMarks(caller: string, count: number): void {
  if (count <= MOST_MARKS) return;
  throw new RangeError(`${caller}: this takes ${count} marks, but the limit is ${MOST_MARKS}; give a larger spacing`);
}
