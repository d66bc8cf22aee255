import { type Diagram, type Trail, trailFromOffsets } from "lit-diagrams";

const step = (x: number, y: number): Trail => trailFromOffsets([[x, y]]);

/** Four copies of the curve one level down, joined by three steps. */
function hilbertTrail(depth: number): Trail {
  if (depth === 0) return trailFromOffsets([]);
  const part = hilbertTrail(depth - 1);
  const turned = part.reflectXY();
  return turned.concat(step(0, 1), part, step(1, 0), part, step(0, -1), turned.rotateBy(1 / 2));
}

/** The curve through the cells of a unit square. */
export function hilbert(depth: number): Diagram {
  const curve = hilbertTrail(depth).stroke().center().lc("teal").lwL(0.4).lineJoin("round").lineCap("round");
  return curve.frame(0.5).scale(2 ** -depth);
}
