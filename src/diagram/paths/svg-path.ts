import svgpath from "svgpath";
import { refuse } from "../../geometry/arguments.ts";
import { curvesOfOutline } from "../../geometry/outline.ts";
import { Rope } from "../../geometry/rope.ts";
import { Path } from "./path.ts";

/** The path that the `d` attribute of an SVG path describes. It is flipped, so that it looks as it does in SVG. */
export function pathFromSvg(data: string): Path {
  if (typeof data !== "string") refuse("pathFromSvg", "a string of SVG path data", data);
  const parsed = svgpath(data);
  const { err } = parsed as { err?: string };
  if (err) throw new SyntaxError(`pathFromSvg: ${err.replace(/^SvgPath: /, "")}`);
  const verbs: string[] = [];
  const coordinates: number[] = [];
  const add = (verb: string, ...values: number[]): void => {
    verbs.push(verb);
    coordinates.push(...values.map((value, i) => (i % 2 ? -value : value)));
  };
  parsed
    .abs()
    .unshort()
    .unarc()
    .iterate((command, _, x, y) => {
      // What follows a closed subpath without a move starts a new one at the same point.
      if (verbs.at(-1) === "Z" && command[0] !== "M") add("M", x, y);
      if (command[0] === "H") add("L", command[1], y);
      else if (command[0] === "V") add("L", x, command[1]);
      else if (command[0] === "Q") {
        const [, cx, cy, endX, endY] = command;
        add("C", (x + 2 * cx) / 3, (y + 2 * cy) / 3, (endX + 2 * cx) / 3, (endY + 2 * cy) / 3, endX, endY);
      } else add(command[0], ...(command.slice(1) as number[]));
    });
  if (!coordinates.every(Number.isFinite)) refuse("pathFromSvg", "path data with finite numbers", data);
  return new Path(Rope.of(curvesOfOutline({ verbs: verbs.join(""), coordinates })));
}
