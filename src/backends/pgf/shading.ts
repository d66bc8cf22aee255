import type { Bounds } from "../../geometry/bounds.ts";
import { multiply } from "../../geometry/matrix.ts";
import type { Matrix, Scene } from "../../scene/scene.ts";
import { cornersIn, type Gradient } from "../shared/gradients.ts";
import { decimal, fingerprint } from "../shared/output.ts";
import { channels, picture, placeBox, point } from "./commands.ts";

/** Shadings are declared with this length or radius, in bp, and then stretched into place. */
export const SHADING_SIZE = 100;

/** From the box of a padded gradient's shading to the canvas, so that it covers `bounds`. */
export function shadingPlacement(gradient: Gradient, bounds: Bounds): Matrix {
  if (gradient.kind === "radial") {
    const [x, y, radius] = gradient.end;
    const scale = radius / SHADING_SIZE;
    return multiply(gradient.transform, [scale, 0, 0, scale, x - radius, y - radius]);
  }
  const [x, y] = gradient.start;
  const [dx, dy] = [gradient.end[0] - x, gradient.end[1] - y];
  const across = cornersIn(gradient, bounds).map(([px, py]) => ((py - y) * dx - (px - x) * dy) / (dx * dx + dy * dy));
  const low = Math.min(...across);
  const breadth = Math.max(...across) - low;
  const [ux, uy] = [dx / SHADING_SIZE, dy / SHADING_SIZE];
  return multiply(gradient.transform, [ux, uy, -uy * breadth, ux * breadth, x - low * dy, y + low * dx]);
}

/** Covers `bounds` with a padded gradient's colours. PGF's radial shadings start from a point, as these do. */
export function shade(gradient: Gradient, bounds: Bounds): string {
  const stops = gradient.stops.map(
    ({ offset, colour }) => `rgb(${decimal(offset * SHADING_SIZE)}bp)=(${channels(colour).join(",")})`,
  );
  let [kind, shape] = ["horizontal", `{${SHADING_SIZE}bp}`];
  if (gradient.kind === "radial") {
    const { start, end } = gradient;
    const scale = SHADING_SIZE / end[2];
    [kind, shape] = ["radial", point((start[0] - end[0]) * scale, (start[1] - end[1]) * scale)];
  }
  const specification = `${shape}{%\n${stops.join(";\n")}}`;
  const name = `{lit${fingerprint(specification)}}`;
  const box = placeBox(shadingPlacement(gradient, bounds), `\\pgfuseshading${name}`);
  return `\\pgfdeclare${kind}shading${name}${specification}\n${box}`;
}

/** Until the end of the scope, lets paint through only as far as `drawing` is bright. */
export function fade(scene: Scene, drawing: string): string {
  const mask = picture(scene, drawing);
  const name = `{lit${fingerprint(mask)}}`;
  const declaration = `\\begin{pgfinterruptpicture}%\n\\pgfdeclarefading${name}{${mask}}%\n\\end{pgfinterruptpicture}\n`;
  return `${declaration}\\pgfsetfading${name}{\\pgftransformshift${point(scene.width / 2, scene.height / 2)}}\n`;
}
