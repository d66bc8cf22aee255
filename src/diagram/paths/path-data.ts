import svgpath from "svgpath";
import type { Outline } from "../../geometry/outline.ts";

export interface PathData {
  /** All that comes before the error, if there is one. Its y points down, as SVG's does. */
  readonly outline: Outline;
  /** Which of the verbs only carry on the arc that the one before them began. */
  readonly withinArcs: ReadonlySet<number>;
  readonly error: string;
}

/** Reads the `d` attribute of an SVG path. */
export function parsePathData(data: string): PathData {
  const parsed = svgpath(data);
  const verbs: string[] = [];
  const coordinates: number[] = [];
  const withinArcs = new Set<number>();
  const add = (verb: string, ...values: number[]): void => {
    verbs.push(verb);
    coordinates.push(...values);
  };
  parsed
    .abs()
    .unshort()
    .iterate((command, _, x, y) => {
      // What follows a closed subpath without a move starts a new one at the same point.
      if (verbs.at(-1) === "Z" && command[0] !== "M") add("M", x, y);
      if (command[0] === "H") add("L", command[1], y);
      else if (command[0] === "V") add("L", x, command[1]);
      else if (command[0] === "Q") {
        const [, cx, cy, endX, endY] = command;
        add("C", (x + 2 * cx) / 3, (y + 2 * cy) / 3, (endX + 2 * cx) / 3, (endY + 2 * cy) / 3, endX, endY);
      } else if (command[0] === "A") {
        const [, ...curves] = svgpath(`M${x} ${y}${command.join(" ")}`).unarc().segments;
        for (const [index, [verb, ...values]] of curves.entries()) {
          if (index > 0) withinArcs.add(verbs.length);
          add(verb, ...values);
        }
      } else add(command[0].toUpperCase(), ...(command.slice(1) as number[]));
    });
  return { outline: { verbs: verbs.join(""), coordinates }, withinArcs, error: parsed.err.replace(/^SvgPath: /, "") };
}
