import { areaVector, type Vector3 } from "./vector3.ts";

export interface Edge {
  readonly ends: readonly [number, number];
  /** The one or two faces that it borders. */
  readonly faces: number[];
  /** Whether it is drawn from every side. Any other edge shows only where it is the silhouette. */
  isSharp: boolean;
}

/** Faces and edges refer to corners by index. */
export interface Mesh {
  readonly corners: readonly Vector3[];
  readonly faces: readonly (readonly number[])[];
  readonly edges: readonly Edge[];
  /** Whether it encloses a volume, with each face anticlockwise as seen from outside. */
  readonly isSolid: boolean;
  /** Whether the faces only come near the true surface. */
  readonly isCurved: boolean;
}

export interface MeshKind {
  readonly isSolid: boolean;
  /** Whether the faces stand for a curved surface, so that only its rims and creases are sharp. */
  readonly isSmooth: boolean;
  /** Whether they stand for a curved surface, even if its grid is drawn. By default, as `isSmooth`. */
  readonly isCurved?: boolean;
}

const creaseCosine = 0.76;
const weldingSteps = 1e9;

/** Joins polygons where their corners meet, as at the seam and the poles of a sphere. */
export function meshOf(polygons: readonly (readonly Vector3[])[], kind: MeshKind): Mesh {
  const { isSolid, isSmooth, isCurved = isSmooth } = kind;
  const reach = polygons.flat().reduce((most, corner) => Math.max(most, corner.norm()), 0) || 1;
  const corners: Vector3[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (corner: Vector3): number => {
    const key = [corner.x, corner.y, corner.z].map((value) => Math.round((value / reach) * weldingSteps)).join();
    if (!indexes.has(key)) indexes.set(key, corners.push(corner) - 1);
    return indexes.get(key)!;
  };
  const faces = polygons.map((polygon) => [...new Set(polygon.map(indexOf))]).filter((face) => face.length >= 3);

  const edges = edgesOf(faces, corners.length);
  if (isSmooth) {
    const normals = faces.map((face) => areaVector(face.map((i) => corners[i]!)).normalize());
    for (const edge of edges) {
      const [a, b] = edge.faces.map((face) => normals[face]!);
      edge.isSharp = !a || !b || a.dot(b) < creaseCosine;
    }
  }
  return { corners, faces, edges, isSolid, isCurved };
}

function edgesOf(faces: readonly (readonly number[])[], cornerCount: number): Edge[] {
  const edges = new Map<number, Edge>();
  for (const [index, face] of faces.entries()) {
    for (const [i, from] of face.entries()) {
      const to = face[(i + 1) % face.length]!;
      const key = Math.min(from, to) * cornerCount + Math.max(from, to);
      if (!edges.has(key)) edges.set(key, { ends: [from, to], faces: [], isSharp: true });
      edges.get(key)!.faces.push(index);
    }
  }
  return [...edges.values()];
}

/** The quadrilaterals between neighbouring rows of points. */
export function quadsBetween(rows: readonly (readonly Vector3[])[]): Vector3[][] {
  return rows.slice(1).flatMap((row, j) => {
    const below = rows[j]!;
    return row.slice(1).map((point, i) => [below[i]!, below[i + 1]!, point, row[i]!]);
  });
}

/** Strings edges into chains of corners, so that dashes and joins carry on from one edge to the next. */
export function chainEdges(edges: readonly Edge[]): number[][] {
  const neighbours = new Map<number, number[]>();
  const link = (from: number, to: number): void => {
    neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  };
  for (const { ends } of edges) {
    link(ends[0], ends[1]);
    link(ends[1], ends[0]);
  }
  const chains: number[][] = [];
  // Starting at loose ends first keeps an open line in one piece.
  for (const [start, unused] of [...neighbours].sort((a, b) => a[1].length - b[1].length)) {
    while (unused.length > 0) {
      const chain = [start];
      for (let at = start, next = unused.pop(); next !== undefined; at = next, next = neighbours.get(at)!.pop()) {
        const back = neighbours.get(next)!;
        back.splice(back.indexOf(at), 1);
        chain.push(next);
      }
      chains.push(chain);
    }
  }
  return chains;
}
