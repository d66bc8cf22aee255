import { abutting } from "../geometry/alignable.ts";
import { callable, listOf, refuse, toPair } from "../geometry/arguments.ts";
import type { Operation } from "../geometry/booleans/combine.ts";
import type { Curve } from "../geometry/curve.ts";
import type { Deformation } from "../geometry/deform.ts";
import { IDENTITY } from "../geometry/matrix.ts";
import type { ExpandOptions, OffsetOptions } from "../geometry/offset.ts";
import { curvesOfOutline, type FillRule } from "../geometry/outline.ts";
import { Rope } from "../geometry/rope.ts";
import { type Direction, toDirection, unitX, type Vector } from "../geometry/vector.ts";
import { type ArrowOptions, toArrowLook } from "./arrows/arrow-options.ts";
import { arrowBetweenParts, arrowBetweenSides } from "./arrows/shafts.ts";
import { EMPTY, group, type Node, nodeOf, styled } from "./core/node.ts";
import { scaleInvariant } from "./core/scale-invariant.ts";
import { ghostOf } from "./core/spacer.ts";
import { onBackground } from "./layout/background.ts";
import { envelopeMark, type GuideOptions, labelMarks, originMark, traceMarks } from "./layout/guides.ts";
import { type RectOptions, rectangleAround } from "./layout/rectangle-around.ts";
import { keyOf, type Name, toAtoms } from "./names/name.ts";
import { allEntries, type Entry, entriesNamed } from "./names/name-index.ts";
import { requireNamed, Subdiagram } from "./names/subdiagram.ts";
import { Tagged } from "./names/tagged.ts";
import type { DrawnOutline } from "./paths/drawn-outline.ts";
import { gathered } from "./paths/gathered.ts";
import type { LocatedTrail } from "./paths/located-trail.ts";
import { Path, shapeOf } from "./paths/path.ts";
import { curveOf, type PathLike } from "./paths/path-like.ts";
import { combined, type Operands } from "./paths/regions.ts";
import type { Trail } from "./paths/trail.ts";
import type { Gradient } from "./style/gradient.ts";

/**
 * An immutable picture with a local origin, an envelope, a trace, named parts and a query.
 * Diagrams are a monoid: `atop` is associative, and `mempty` changes nothing.
 */
export class Diagram extends Tagged {
  /** @internal */
  protected derive(change: (node: Node) => Node): this {
    return new Diagram(change(this.node)) as this;
  }

  /** This diagram on top of one or more others, with their local origins together. */
  atop(other: Diagram, ...lower: Diagram[]): Diagram {
    return new Diagram(group(listOf("atop", [this, other, ...lower], nodeOf)));
  }

  /** This diagram under another. */
  beneath(other: Diagram): Diagram {
    return this.under(nodeOf("beneath", other));
  }

  /** Puts `other` next to this in a direction, with their envelopes touching. The origin stays where it is. */
  beside(direction: Direction, other: Diagram): Diagram {
    if (direction instanceof Diagram) refuse("beside", "a direction first", direction, "write a.beside(unitX, b)");
    const nodes = [this.node, nodeOf("beside", other)];
    const { x, y } = abutting(this, toDirection("beside", direction), other);
    return new Diagram(group(nodes, [0, 0, x, y]));
  }

  /** Puts each of several diagrams beside this one, in its own direction. They take no notice of one another. */
  appends(others: readonly (readonly [Direction, Diagram])[]): Diagram {
    const [nodes, offsets] = [[this.node], [0, 0]];
    for (const [direction, other] of listOf("appends", others, toPair)) {
      nodes.push(nodeOf("appends", other));
      const { x, y } = abutting(this, toDirection("appends", direction), other);
      offsets.push(x, y);
    }
    return new Diagram(group(nodes, offsets));
  }

  /** Puts the diagram on a rectangle of colour that fills its bounding box. */
  bg(colour: string | Gradient): Diagram {
    return new Diagram(onBackground("bg", this.node, 0, colour));
  }

  /** As `bg`, with a margin all round. */
  bgFrame(margin: number, colour: string | Gradient): Diagram {
    return new Diagram(onBackground("bgFrame", this.node, margin, colour));
  }

  /** The smallest upright rectangle around the envelope. */
  boundingRect(options: RectOptions = {}): Shape {
    return shapeOf(...rectangleAround(this, options));
  }

  /** Nothing to see, with this diagram's envelope and trace. */
  phantom(): Diagram {
    return new Diagram(ghostOf(this));
  }

  /**
   * Keeps the diagram's size and shape under every later transformation. It still moves with its local origin, and
   * turns as far as `direction` does.
   */
  scaleInv(direction: Direction = unitX): Diagram {
    return new Diagram(scaleInvariant(this.node, toDirection("scaleInv", direction)));
  }

  /** Every name, with the locations of the parts that have it. */
  names(): [name: Name, locations: Vector[]][] {
    const byKey = new Map<string, [Name, Vector[]]>();
    for (const entry of allEntries(this.node)) {
      const key = keyOf(entry.atoms);
      if (!byKey.has(key)) byKey.set(key, [JSON.parse(key), []]);
      byKey.get(key)![1].push(subdiagram(entry).location);
    }
    return [...byKey.values()];
  }

  /**
   * The part with a name, or else one whose qualified name ends in it; undefined if there is none.
   * Of several with the same name it gives the outermost, and then the one lowest in the pile.
   */
  lookupName(name: Name): Subdiagram | undefined {
    const [entry] = entriesNamed(this.node, toAtoms("lookupName", name), 1);
    return entry && subdiagram(entry);
  }

  /** Builds a diagram from a named part and this whole. An unknown name is an error. */
  withName(name: Name, build: (part: Subdiagram, whole: this) => Diagram): Diagram {
    return built("withName", build, this.part("withName", name), this);
  }

  /** As `withName`, with one part for each of several names. */
  withNames(names: readonly Name[], build: (parts: Subdiagram[], whole: this) => Diagram): Diagram {
    const parts = listOf("withNames", names, (caller, name) => this.part(caller, name));
    return built("withNames", build, parts, this);
  }

  /** As `withName`, with all the parts that have the name. */
  withNameAll(name: Name, build: (parts: Subdiagram[], whole: this) => Diagram): Diagram {
    return built("withNameAll", build, requireNamed("withNameAll", this.node, name).map(subdiagram), this);
  }

  /** Adds an arrow from the local origin of one named part to that of another. From a part to itself, it loops. */
  connect(from: Name, to: Name, options?: ArrowOptions): Diagram {
    const [start, end] = [this.part("connect", from), this.part("connect", to)];
    return this.under(arrowBetweenParts(start, end, "origins", toArrowLook("connect", options)));
  }

  /** As `connect`, from boundary to boundary. */
  connectOutside(from: Name, to: Name, options?: ArrowOptions): Diagram {
    const [start, end] = [this.part("connectOutside", from), this.part("connectOutside", to)];
    return this.under(arrowBetweenParts(start, end, "boundaries", toArrowLook("connectOutside", options)));
  }

  /** Adds an arrow between the points of two named parts' boundaries that lie in the given directions. */
  connectPerim(from: Name, to: Name, fromSide: Direction, toSide: Direction, options?: ArrowOptions): Diagram {
    const caller = "connectPerim";
    const [start, out] = [this.part(caller, from), toDirection(caller, fromSide)];
    const [end, back] = [this.part(caller, to), toDirection(caller, toSide)];
    return this.under(arrowBetweenSides(start, out, end, back, toArrowLook(caller, options)));
  }

  /** Marks the local origin with a dot. */
  showOrigin(options: Pick<GuideOptions, "color" | "scale"> = {}): Diagram {
    return this.under(originMark(this.node, options));
  }

  /** Draws a curve through the envelope's points in many directions. */
  showEnvelope(options: Pick<GuideOptions, "color" | "points"> = {}): Diagram {
    return this.under(envelopeMark(this.node, options));
  }

  /** Marks where rays from the local origin meet the boundary. */
  showTrace(options: Omit<GuideOptions, "label"> = {}): Diagram {
    return this.under(traceMarks(this.node, options));
  }

  /** Writes every name at its part's location. */
  showLabels(options: Omit<GuideOptions, "points"> = {}): Diagram {
    return this.under(labelMarks(this.node, options));
  }

  private under(top: Node): Diagram {
    return new Diagram(group([top, this.node]));
  }

  private part(caller: string, name: Name): Subdiagram {
    return subdiagram(requireNamed(caller, this.node, name, 1)[0]!);
  }
}

// Shape extends Diagram, and a diagram makes shapes. In two modules, whichever loaded first would need the other.

/**
 * A diagram of one path. It stays a `Shape` when it is transformed, styled or named. The methods that change its path
 * keep its style, but not its names, padding, clips or steps.
 */
export class Shape extends Diagram {
  /** The path as it was before the transformations in the tree, or how many segments of its leaf's outline that is. */
  readonly #source: Path | number;

  /** @internal */
  constructor(node: Node, source: Path | number) {
    super(node);
    this.#source = source;
  }

  /** @internal */
  protected override derive(change: (node: Node) => Node): this {
    return new Shape(change(this.node), this.#source) as this;
  }

  /** @internal */
  get curves(): readonly Curve[] {
    return this.path.curves;
  }

  /** @internal What it looks filled by, or failing that what `sample` goes by. */
  get insideRule(): FillRule | undefined {
    const { style, leaf } = gathered(this.node);
    return style.fillRule ?? (leaf.detail as Partial<DrawnOutline>).queryRule;
  }

  /** Its path, where it now lies. */
  get path(): Path {
    const { matrix, leaf } = gathered(this.node);
    const source = this.#source;
    const path =
      typeof source === "number"
        ? new Path(Rope.of(curvesOfOutline((leaf.detail as DrawnOutline).outline, source)))
        : source;
    return matrix === IDENTITY ? path : path.mapped(matrix);
  }

  /** Its one trail, where it now lies. */
  get locatedTrail(): LocatedTrail {
    const { path } = this;
    curveOf("trail", path);
    return path.trails[0]!;
  }

  /** Its one trail, without a position. */
  get trail(): Trail {
    return this.locatedTrail.trail;
  }

  /** The corners of all its trails, where they now lie. */
  vertices(): Vector[] {
    return this.path.vertices().flat();
  }

  /** The point at a parameter of its one trail, where it now lies. */
  atParam(param: number): Vector {
    return this.locatedTrail.atParam(param);
  }

  /** Makes its one trail a loop, which can be filled, by adding a straight segment. */
  close(): Shape {
    return this.#redrawn(this.locatedTrail.close());
  }

  /** Makes its one trail a loop, where that already ends at its start. */
  glue(): Shape {
    return this.#redrawn(this.locatedTrail.glue());
  }

  /** See `Path.deform`. */
  deform(deformation: Deformation): Shape {
    return this.#redrawn(this.path.deform(deformation));
  }

  /** See `Path.offsetPath`. */
  offsetPath(distance: number, options?: OffsetOptions): Shape {
    return this.#redrawn(this.path.offsetPath(distance, options));
  }

  /** See `Path.expandPath`. */
  expandPath(radius: number, options?: ExpandOptions): Shape {
    return this.#redrawn(this.path.expandPath(radius, options));
  }

  /** What is inside this shape or any of the others. */
  union(...others: Operands): Shape {
    return this.#combined("union", others);
  }

  /** What is inside this shape and all of the others. */
  intersection(...others: Operands): Shape {
    return this.#combined("intersection", others);
  }

  /** What is inside this shape and none of the others. */
  difference(...others: Operands): Shape {
    return this.#combined("difference", others);
  }

  /** What is inside just one of this shape and another, or an odd number of more. */
  exclusion(...others: Operands): Shape {
    return this.#combined("exclusion", others);
  }

  /** The points where it crosses or touches another shape, path or trail, each once. */
  intersectPoints(other: PathLike): Vector[] {
    return this.path.intersectPoints(other);
  }

  /** The shape itself, which is drawn already. With this, a shape will do wherever a path is stroked. */
  stroke(): this {
    return this;
  }

  #combined(operation: Operation, others: Operands): Shape {
    return this.#redrawn(new Path(Rope.of(combined(operation, [this, ...others]))));
  }

  #redrawn(path: Path | LocatedTrail): Shape {
    return path.stroke().derive((node) => styled(node, gathered(this.node).style));
  }
}

/** The diagram with nothing in it, and an empty envelope. */
export const mempty: Diagram = /* @__PURE__ */ new Diagram(EMPTY);

const subdiagram = (entry: Entry): Subdiagram => new Subdiagram(entry, (node) => new Diagram(node));

function built<P, W>(caller: string, build: (parts: P, whole: W) => Diagram, parts: P, whole: W): Diagram {
  const result = callable(caller, build)(parts, whole);
  return result instanceof Diagram ? result : refuse(caller, "the function to return a diagram", result);
}
