import { BLACK } from "../../scene/colour.ts";
import type { Colour } from "../../scene/scene.ts";
import { toMeasure } from "../style/measure.ts";
import { mergeStyles, type Style } from "../style/style.ts";
import { determinant3 } from "./affine3.ts";
import { chainEdges, type Mesh } from "./mesh.ts";
import type { Part } from "./parts.ts";
import { defaultFill, shade } from "./shading.ts";
import { areaVector, centreOf, Vector3 } from "./vector3.ts";
import { type Facet, facetsOf } from "./visibility/facet.ts";

export interface Shaded {
  /** Opaque: its alpha has gone into `opacity`. */
  readonly colour: Colour;
  readonly opacity: number;
  /** How far the curved surface that the face stands for may lie from it, in the picture's units. */
  readonly sag: number;
}

/** A part's points, turned to face the camera and also projected. */
export interface Viewed {
  readonly facing: readonly Vector3[];
  readonly projected: readonly Vector3[];
}

const edgeColour: Colour = { kind: "colour", red: 0.13, green: 0.15, blue: 0.24, alpha: 1 };

/** The style of a mesh's edges. Those of a fine grid are fainter, or they would drown its colour. */
export function edgeStyle({ edges }: Mesh, lines: Style): Style {
  const isGrid = edges.filter((edge) => edge.isSharp).length > 200;
  const line = isGrid ? { ...edgeColour, alpha: 0.4 } : edgeColour;
  return mergeStyles({ line, lineWidth: toMeasure("lw", isGrid ? "veryThin" : "thin") }, lines);
}

/** The shaded facets of a mesh, without the back of an opaque solid. */
export function meshFacets(mesh: Mesh, part: Part, viewed: Viewed, light: Vector3, rank: number): Facet<Shaded>[] {
  const { fill = () => defaultFill, lines } = part.look;
  const colours = mesh.faces.map((face) =>
    part.primitive.kind === "arrowhead"
      ? ((lines.line as Colour | undefined) ?? BLACK)
      : fill(centreOf(pick(mesh.corners, face))),
  );
  const { opacity = 1 } = lines;
  const isOpaque = mesh.isSolid && opacity === 1 && colours.every(({ alpha }) => alpha === 1);
  const handedness = determinant3(part.affine);
  const sags = sagsOf(mesh, viewed.projected);
  return mesh.faces.flatMap((face, i) => {
    const corners = pick(viewed.projected, face);
    const winding = Math.sign(areaVector(corners).z);
    const colour = colours[i]!;
    if ((isOpaque && winding * handedness < 0) || colour.alpha * opacity === 0) return [];
    const { x, y, z } = areaVector(pick(viewed.facing, face)).normalize().scale(winding);
    // The far wall of a clear solid is lit like the near wall before it, or the two would average to a flat tone.
    const normal = mesh.isSolid && winding * handedness < 0 ? new Vector3(-x, -y, z) : new Vector3(x, y, z);
    const paint = {
      colour: shade({ ...colour, alpha: 1 }, normal, light),
      opacity: colour.alpha * opacity,
      sag: sags[i]!,
    };
    return facetsOf(corners, rank, paint);
  });
}

/**
 * Over a parabola, the next face ends eight times as far from a face's plane as the curve sags under that face. A
 * third allows for sagging both ways at once, and for a bend that tightens.
 */
function sagsOf({ faces, edges, isCurved, isSolid }: Mesh, projected: readonly Vector3[]): number[] {
  const sags = faces.map(() => 0);
  if (!isCurved) return sags;
  const normals = faces.map((face) => areaVector(pick(projected, face)).normalize());
  for (const edge of edges) {
    // The rim of a cylinder is a true corner.
    if (isSolid && edge.isSharp) continue;
    const onEdge = projected[edge.ends[0]]!;
    for (const face of edge.faces) {
      for (const corner of edge.faces.flatMap((other) => pick(projected, faces[other]!))) {
        sags[face] = Math.max(sags[face]!, Math.abs(corner.sub(onEdge).dot(normals[face]!)) / 3);
      }
    }
  }
  return sags;
}

/** The lines of a mesh: its sharp edges, and those where it turns away from the viewer. */
export function meshLines({ faces, edges }: Mesh, projected: readonly Vector3[]): Vector3[][] {
  const isAnticlockwise = faces.map((face) => areaVector(pick(projected, face)).z > 1e-14);
  const drawn = edges.filter(({ isSharp, faces: [a, b] }) => isSharp || isAnticlockwise[a!] !== isAnticlockwise[b!]);
  return chainEdges(drawn).map((chain) => pick(projected, chain));
}

const pick = (points: readonly Vector3[], indexes: readonly number[]): Vector3[] => indexes.map((i) => points[i]!);
