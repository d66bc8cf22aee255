import { turn } from "../../geometry/angle.ts";
import {
  callable,
  finite,
  given,
  listOf,
  nonNegative,
  type Optional,
  options,
  positive,
  refuse,
  whole,
} from "../../geometry/arguments.ts";
import { Diagram3 } from "./diagram3.ts";
import { type MeshKind, meshOf, quadsBetween } from "./mesh.ts";
import { areaVector, toVector3, Vector3, type Vector3Like } from "./vector3.ts";

/** How finely a round solid is cut into flat faces. */
export interface RoundOptions {
  /** The number of faces around the z axis; 48 by default. A small number makes a prism or a pyramid. */
  sides?: number;
}

/** The part of the plane that a surface is drawn over, and how finely. */
export interface SurfaceOptions {
  /** The range of the first argument; from 0 to 1 by default. */
  u?: readonly [from: number, to: number];
  /** The range of the second argument; from 0 to 1 by default. */
  v?: readonly [from: number, to: number];
  /** The number of faces along both ranges, or along each; 24 by default. */
  steps?: number | readonly [u: number, v: number];
  /** Whether the lines between the faces are drawn; they are by default. */
  grid?: boolean;
}

const mostSteps = 500;

const fromPolygons = (polygons: Vector3[][], kind: MeshKind): Diagram3 =>
  new Diagram3({ kind: "mesh", mesh: meshOf(polygons, kind) });

/** `steps + 1` values, at even intervals from 0 to 1. */
const along = <T>(steps: number, at: (t: number) => T): T[] =>
  Array.from({ length: steps + 1 }, (_, i) => at(i / steps));

export function sampleRange(caller: string, range: readonly [number, number], steps: number): number[] {
  const [from, to] = listOf(caller, range, finite);
  if (from === undefined || to === undefined) refuse(caller, "a range as [from, to]", range);
  return along(steps, (t) => from + (to - from) * t);
}

function ring(radius: number, z: number, sides: number): Vector3[] {
  return along(sides, turn).map(({ cos, sin }) => new Vector3(radius * cos, radius * sin, z));
}

function sidesOf(caller: string, settings: RoundOptions): number {
  return whole(caller, options(caller, settings, ["sides"]).sides ?? 48, 3, mostSteps);
}

/** Stacks rings of corners from the bottom up, and closes both ends. */
function capped(rings: Vector3[][], isSmooth: boolean): Diagram3 {
  return fromPolygons([rings[0]!.toReversed(), ...quadsBetween(rings), rings.at(-1)!], { isSolid: true, isSmooth });
}

/** A box with these sides along x, y and z, centred on the origin. */
export function cuboid(x: number, y: number, z: number): Diagram3 {
  const [a, b, c] = [x, y, z].map((side) => positive("cuboid", side) / 2) as [number, number, number];
  const corners = [
    [a, b],
    [-a, b],
    [-a, -b],
    [a, -b],
    [a, b],
  ] as const;
  return capped(
    [-c, c].map((level) => corners.map(([u, v]) => new Vector3(u, v, level))),
    false,
  );
}

/** A ball, centred on the origin. */
export function sphere(radius = 1, ...settings: Optional<RoundOptions>): Diagram3 {
  positive("sphere", radius);
  const sides = sidesOf("sphere", given(settings) ?? {});
  const latitudes = along(Math.ceil(sides / 2), (t) => turn(t / 2 - 1 / 4));
  return capped(
    latitudes.map(({ cos, sin }) => ring(radius * cos, radius * sin, sides)),
    true,
  );
}

function tapered(caller: string, bottom: number, top: number, height: number, settings: RoundOptions): Diagram3 {
  const sides = sidesOf(caller, settings);
  const rings = [
    ring(positive(caller, bottom), 0, sides),
    ring(nonNegative(caller, top), positive(caller, height), sides),
  ];
  return capped(rings, sides > 12);
}

/** A cylinder that stands on the origin, along the z axis. */
export const cylinder = (radius = 1, height = 1, settings: RoundOptions = {}): Diagram3 =>
  tapered("cylinder", radius, radius, height, settings);

/** A cone that stands on the origin, and points along the z axis. */
export const cone = (radius = 1, height = 1, settings: RoundOptions = {}): Diagram3 =>
  tapered("cone", radius, 0, height, settings);

/** A cone without its tip. It stands on the origin, along the z axis. */
export const frustum = (bottomRadius: number, topRadius: number, height = 1, settings: RoundOptions = {}): Diagram3 =>
  tapered("frustum", bottomRadius, topRadius, height, settings);

/** Convex faces, each a list of its corners in order. They need not enclose anything: one face is a polygon in space. */
export function polyhedron(faces: readonly (readonly Vector3Like[])[]): Diagram3 {
  const polygons = listOf("polyhedron", faces, (caller, face) => {
    const corners = listOf(caller, face, toVector3);
    if (corners.length < 3) refuse(caller, "a face with at least three corners", face);
    if (!isConvex(corners)) refuse(caller, "a convex face", face, "cut it into triangles");
    return corners;
  });
  return fromPolygons(polygons, { isSolid: false, isSmooth: false });
}

/** Whether no corner lies outside any edge. */
function isConvex(corners: readonly Vector3[]): boolean {
  const area = areaVector(corners);
  const slack = -1e-9 * area.dot(area);
  const isInside = (from: Vector3, i: number): boolean => {
    const inwards = area.cross(corners[(i + 1) % corners.length]!.sub(from));
    return corners.every((corner) => inwards.dot(corner.sub(from)) >= slack);
  };
  return corners.length === 3 || (area.norm() > 0 && corners.every(isInside));
}

/** The surface that `pointAt` sweeps out. For the graph of a function, give `(x, y) => [x, y, f(x, y)]`. */
export function surface(pointAt: (u: number, v: number) => Vector3Like, settings: SurfaceOptions = {}): Diagram3 {
  callable("surface", pointAt);
  const { u = [0, 1], v = [0, 1], steps = 24, grid = true } = options("surface", settings, ["u", "v", "steps", "grid"]);
  const sample = (range: readonly [number, number], count: number): number[] =>
    sampleRange("surface", range, whole("surface", count, 1, mostSteps));
  const [uSteps, vSteps] = typeof steps === "number" ? [steps, steps] : steps;
  const us = sample(u, uSteps);
  const rows = sample(v, vSteps).map((y) => us.map((x) => toVector3(`surface at (${x}, ${y})`, pointAt(x, y))));
  return fromPolygons(quadsBetween(rows), { isSolid: false, isSmooth: !grid, isCurved: true });
}
