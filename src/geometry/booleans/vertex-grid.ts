import type { Vector } from "../vector.ts";

/** Gives the function that finds the vertex within `spacing` of a point, or else makes the point one. */
export function vertexGrid(spacing: number): (point: Vector) => Vector {
  const columns = new Map<number, Map<number, Vector[]>>();
  return (point) => {
    const [i, j] = [Math.floor(point.x / spacing), Math.floor(point.y / spacing)];
    for (const column of [i, i - 1, i + 1]) {
      for (const row of [j, j - 1, j + 1]) {
        const near = columns.get(column)?.get(row);
        const vertex = near?.find((other) => other.distance(point) <= spacing);
        if (vertex) return vertex;
      }
    }
    const column = columns.get(i) ?? new Map<number, Vector[]>();
    columns.set(i, column.set(j, [...(column.get(j) ?? []), point]));
    return point;
  };
}
