// Marks that annotate the data.
import { nodeOf } from "../../../diagram/core/node.ts";
import { type Diagram, mempty } from "../../../diagram/diagram.ts";
import { callable, options, refuse } from "../../../geometry/arguments.ts";
import { type Direction, p2, toDirection, type Vector } from "../../../geometry/vector.ts";
import { type PlotValue, toValue } from "../data.ts";
import type { Words } from "../lettering.ts";
import { Mark, type MarkOptions } from "../mark.ts";
import type { Claim } from "../scale.ts";
import { oneSeries } from "../series.ts";
import { DASHES, isInside, lines } from "../strokes.ts";

/** A point of the data. */
export type PlotPoint = readonly PlotValue[] | { readonly x: PlotValue; readonly y: PlotValue };

export interface RuleOptions extends MarkOptions {
  /** Where an upright line stands. */
  readonly x?: PlotValue;
  /** Where a level line lies. */
  readonly y?: PlotValue;
}

const noted = (value?: PlotValue): Claim => ({ values: [value], isPassive: true, isPadded: true });

function coordinatesOf(caller: string, point: PlotPoint): [PlotValue, PlotValue] {
  const pair = Array.isArray(point)
    ? point
    : typeof point === "object" && point && "x" in point
      ? [point.x, point.y]
      : [];
  return pair.length === 2
    ? [toValue(caller, pair[0]), toValue(caller, pair[1])]
    : refuse(caller, "a point: [x, y]", point);
}

export function at(point: PlotPoint, content: Words, settings: { readonly side?: Direction } = {}): Mark {
  const caller = "plot.at";
  const [x, y] = coordinatesOf(caller, point);
  const { side } = options(caller, settings, ["side"]);
  const way = side === undefined ? undefined : toDirection(caller, side).normalize();
  if (typeof content !== "string" && typeof content !== "number") nodeOf(caller, content);
  return new Mark({
    x: noted(x),
    y: noted(y),
    isNote: true,
    draw(frame) {
      const place = frame.point(x, y);
      if (!isInside(place, frame)) refuse(caller, "a point within the domains of the axes", point);
      const drawn = typeof content === "object" ? content : frame.letter(content);
      return (way ? drawn.center().align(way.negate()).translate(way.scale(0.4)) : drawn).translate(place);
    },
  });
}

export function draw(build: (at: (point: PlotPoint) => Vector) => Diagram): Mark {
  const caller = "plot.draw";
  callable(caller, build);
  return new Mark({
    x: noted(),
    y: noted(),
    isNote: true,
    draw(frame) {
      const drawn = build((point) => frame.point(...coordinatesOf(caller, point)));
      nodeOf(caller, drawn);
      return drawn;
    },
  });
}

export function rule(settings: RuleOptions): Mark {
  const caller = "plot.rule";
  const { x, y, label } = options(caller, settings, ["x", "y", "color", "label"]);
  if ((x === undefined) === (y === undefined)) throw new TypeError(`${caller}: give either x or y`);
  const value = toValue(caller, (x ?? y)!);
  const { colour } = oneSeries(caller, settings);
  return new Mark({
    x: noted(x),
    y: noted(y),
    isNote: true,
    draw(frame) {
      const { width, height } = frame;
      const end = x === undefined ? p2(width, height * frame.y.share(value)) : p2(width * frame.x.share(value), height);
      if (!isInside(end, frame)) refuse(caller, "a value within the domain of the axis", value);
      const line = lines([[x === undefined ? p2(0, end.y) : p2(end.x, 0), end]])
        .dashingL(DASHES)
        .strokeOpacity(0.7);
      // Beyond the frame, the label can cover no data.
      const words = label === undefined ? mempty : frame.letter(label, 10);
      const beyond = x === undefined ? words.alignL().translateX(0.3) : words.alignB().translateY(0.1);
      const drawn = beyond.translate(end).atop(line);
      return colour ? drawn.lc(colour).fc(colour) : drawn;
    },
  });
}
