import { refuse } from "../../geometry/arguments.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { Transformable } from "../../geometry/transformable.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Effect } from "../../scene/scene.ts";
import { mergeStyles, type Style } from "../style/style.ts";
import { OVERFLOW } from "./limits.ts";
import type { Primitive } from "./primitive.ts";

/** A lighter subtree is quicker to measure again than to remember, and shallow enough to recurse into. */
export const LIGHT = 32;

export const NAMES = 1;
export const STEPS = 2;
export const INVARIANTS = 4;

/** Every kind of node has the same fields, which keeps the walks over them fast. */
interface NodeOf<Kind, Detail, Child> {
  readonly kind: Kind;
  readonly detail: Detail;
  readonly child: Child;
  /** How many leaves it has, counting a shared subtree every time that it is used. */
  readonly shapes: number;
  /** Likewise, how many nodes and segments. */
  readonly weight: number;
  /** Which of `NAMES`, `STEPS` and `INVARIANTS` it holds, as bits. */
  readonly holds: number;
  /** The envelope's latest answers, as triples of x, y and support. */
  remembered: number[] | undefined;
}

export interface Members {
  /** The first is on top. */
  readonly nodes: readonly Node[];
  /** The x and y by which each is moved, if any is. */
  readonly offsets: readonly number[] | undefined;
}

/** The parts of a name, outermost first. */
export type Atoms = readonly (string | number)[];

/** What a node changes about its child, by kind. All else passes through. */
interface Wrappers {
  transform: Matrix;
  style: Style;
  /** The clip is in the child's coordinates. */
  effect: Effect;
  /** Takes the envelope of `source`, grown by `growth` all round, or by no more than that as `adjust` says. */
  envelope: {
    readonly source: Node;
    readonly growth?: number;
    /** The new support along a unit vector. */
    readonly adjust?: (support: number, x: number, y: number) => number;
  };
  /** Takes the trace of `source`, less the points that `keep` rejects. */
  trace: { readonly source: Node; readonly keep?: (point: Vector) => boolean };
  /** Gives the points inside a value, or with no `value` makes them count as outside. */
  query: { readonly value?: unknown };
  /** Names a point, or else the child. */
  name: { readonly atoms: Atoms; readonly point?: Vector };
  qualify: Atoms;
  localize: undefined;
  /** The unit vector by which a scale-invariant part turns. */
  invariant: Vector;
}

/** The immutable tree behind a diagram. Subtrees are shared, and no operation on one recurses. */
export type Node = NodeOf<"leaf", Primitive, undefined> | NodeOf<"group", Members, undefined> | Wrapper<keyof Wrappers>;

type Wrapper<Kind> = Kind extends keyof Wrappers ? WrapperOf<Kind> : never;
interface WrapperOf<Kind extends keyof Wrappers> extends NodeOf<Kind, Wrappers[Kind], Node> {}

function make(
  kind: Node["kind"],
  detail: unknown,
  child: Node | undefined,
  shapes: number,
  weight: number,
  holds: number,
): Node {
  return { kind, detail, child, shapes, weight, holds, remembered: undefined } as Node;
}

export function leaf(primitive: Primitive): Node {
  return make("leaf", primitive, undefined, 1, 1 + primitive.weight, 0);
}

export function group(nodes: readonly Node[], offsets?: readonly number[]): Node {
  let shapes = 0;
  let weight = 1;
  let holds = 0;
  for (const node of nodes) {
    shapes += node.shapes;
    weight += node.weight;
    holds |= node.holds;
  }
  return make("group", { nodes, offsets }, undefined, shapes, weight, holds);
}

export const EMPTY: Node = /* @__PURE__ */ group([]);

export function wrap<Kind extends keyof Wrappers>(child: Node, kind: Kind, detail: Wrappers[Kind]): Node {
  const hasSteps = kind === "effect" && (detail as Effect).steps;
  const added = kind === "name" ? NAMES : kind === "invariant" ? INVARIANTS : hasSteps ? STEPS : 0;
  const holds = kind === "localize" ? child.holds & ~NAMES : child.holds | added;
  // A walk visits either the child or the source, never both.
  const source = kind === "envelope" || kind === "trace" ? (detail as Wrappers["trace"]).source : child;
  const weight = 1 + Math.max(child.weight, source.weight);
  return make(kind, detail, child, Math.max(child.shapes, source.shapes), weight, holds | (source.holds & INVARIANTS));
}

/** Whether a node is the first on its heaviest branch to pass a multiple of `spacing` in weight. */
export function isMilestone(node: Node, spacing: number): boolean {
  const passed = node.weight - (node.weight % spacing);
  if (node.kind !== "group") return (node.child?.weight ?? 0) < passed;
  const { nodes } = node.detail;
  return nodes.length > spacing || (passed > 0 && nodes.every((member) => member.weight < passed));
}

export function transformed(node: Node, matrix: Matrix): Node {
  if (node.kind !== "transform") return wrap(node, "transform", matrix);
  const combined = multiply(matrix, node.detail);
  if (!combined.every(Number.isFinite)) throw new RangeError(OVERFLOW);
  return wrap(node.child, "transform", combined);
}

export function styled(node: Node, style: Style): Node {
  if (node.kind !== "style") return wrap(node, "style", style);
  return wrap(node.child, "style", mergeStyles(style, node.detail));
}

/** The tree of an argument that has to be a diagram. */
export function nodeOf(caller: string, diagram: { readonly node: Node }): Node {
  if (diagram instanceof Transformable && diagram.node) return diagram.node;
  return refuse(caller, "a diagram", diagram, adviceFor(diagram));
}

function adviceFor(value: unknown): string {
  if (typeof value === "string") return "write text(…) for a label";
  if (Array.isArray(value)) return "combine a list with mconcat(…)";
  if ("stroke" in Object(value)) return "draw it with .stroke(), or join trails and paths with .concat(…)";
  return "project" in Object(value) && !("x" in Object(value)) ? "flatten it with .project(…)" : "";
}
