import { atPoints, circle, type Diagram, fromVertices } from "lit-diagrams";
import type { Point } from "./hull.ts";

export function nails(points: Point[]): Diagram {
  const nail = circle(0.11).fc("midnightblue").lw("none");
  const all = points.map(() => nail);
  return atPoints(points, all);
}

export function thread(points: Point[]): Diagram {
  return fromVertices(points).lc("darkorange").lw("veryThick").lineJoin("round");
}

export function band(points: Point[]): Diagram {
  return thread([...points, points[0]]);
}
