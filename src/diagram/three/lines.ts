import { callable, listOf, options, positive, refuse, whole } from "../../geometry/arguments.ts";
import { nodeOf } from "../core/node.ts";
import type { Diagram } from "../diagram.ts";
import { Diagram3 } from "./diagram3.ts";
import type { Mesh } from "./mesh.ts";
import { cone, sampleRange } from "./solids.ts";
import { toVector3, type Vector3Like } from "./vector3.ts";

/** A path in space, straight from each point to the next. */
export function fromVertices3(vertices: readonly Vector3Like[]): Diagram3 {
  return new Diagram3({ kind: "path", points: listOf("fromVertices3", vertices, toVector3) });
}

/** The path that `pointAt` traces as its argument runs over `t` (0 to 1 by default), in `steps` (200) straight pieces. */
export function curve3(
  pointAt: (t: number) => Vector3Like,
  settings: { t?: readonly [from: number, to: number]; steps?: number } = {},
): Diagram3 {
  callable("curve3", pointAt);
  const { t: range = [0, 1], steps = 200 } = options("curve3", settings, ["t", "steps"]);
  const values = sampleRange("curve3", range, whole("curve3", steps, 1, 100_000));
  return new Diagram3({ kind: "path", points: values.map((t) => toVector3(`curve3 at ${t}`, pointAt(t))) });
}

/** An arrow whose head is a cone in the line colour. `headLength` is a twelfth of the whole by default. */
export function arrowBetween3(from: Vector3Like, to: Vector3Like, settings: { headLength?: number } = {}): Diagram3 {
  const caller = "arrowBetween3";
  const [tail, tip] = [toVector3(caller, from), toVector3(caller, to)];
  const length = tail.distance(tip) || refuse(caller, "two different points", to);
  const head = Math.min(length, positive(caller, options(caller, settings, ["headLength"]).headLength ?? length / 12));
  const neck = tip.lerp(tail, head / length);
  const { mesh } = cone(head / 3.5, head, { sides: 16 }).root as { mesh: Mesh };
  return fromVertices3([tail, neck]).atop(
    new Diagram3({ kind: "arrowhead", mesh }).rotateTo(tip.sub(tail)).translate(neck),
  );
}

/** A flat diagram with its origin at a point of space. It faces the viewer, keeps its size, and is never hidden. */
export function label3(point: Vector3Like, diagram: Diagram): Diagram3 {
  nodeOf("label3", diagram);
  return new Diagram3({ kind: "label", diagram }).translate(toVector3("label3", point));
}
