import { abutting } from "../geometry/alignable.ts";
import { callable, listOf, refuse, toPair } from "../geometry/arguments.ts";
import { type Direction, toDirection, toVector, type Vector, type VectorLike } from "../geometry/vector.ts";
import { type ArrowOptions, toArrowLook } from "./arrows/arrow-options.ts";
import { arrowBetweenParts, arrowBetweenSides } from "./arrows/shafts.ts";
import { EMPTY, group, type Node, nodeOf, wrap } from "./core/node.ts";
import { covering, type Monoid } from "./core/query.ts";
import { onBackground } from "./layout/background.ts";
import { envelopeMark, type GuideOptions, labelMarks, originMark, traceMarks } from "./layout/guides.ts";
import { Spaced } from "./layout/spaced.ts";
import { keyOf, type Name, toAtoms } from "./names/name.ts";
import { allEntries, type Entry, entriesNamed } from "./names/name-index.ts";
import { requireNamed, Subdiagram } from "./names/subdiagram.ts";
import type { Gradient } from "./style/gradient.ts";

/**
 * An immutable picture with a local origin, an envelope, a trace, named parts and a query.
 * Diagrams are a monoid: `atop` is associative, and `mempty` changes nothing.
 */
export class Diagram extends Spaced {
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

  /** Names the diagram, so that it can be found in any diagram that it becomes part of. */
  named(name: Name): this {
    const atoms = toAtoms("named", name);
    return this.derive((node) => wrap(node, "name", { atoms }));
  }

  /** Names a point. */
  namePoint(point: VectorLike, name: Name): this {
    const detail = { point: toVector("namePoint", point), atoms: toAtoms("namePoint", name) };
    return this.derive((node) => wrap(node, "name", detail));
  }

  /** Puts a prefix before every name inside: `"x"` becomes `[prefix, "x"]`. Haskell writes `prefix .>> d`. */
  qualify(prefix: Name): this {
    const atoms = toAtoms("qualify", prefix);
    return this.derive((node) => wrap(node, "qualify", atoms));
  }

  /** Hides every name inside. */
  localize(): this {
    return this.derive((node) => wrap(node, "localize", undefined));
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

  /** Gives the points inside the diagram a value, for `sample` to find. It replaces any values inside. */
  value(value: unknown): this {
    return this.derive((node) => wrap(node, "query", { value }));
  }

  /** Makes every point count as outside the diagram. */
  clearValue(): this {
    return this.derive((node) => wrap(node, "query", {}));
  }

  /** Whether a point is inside any loop, text or image, filled or not. */
  sample(point: VectorLike): boolean;
  /** Combines the values of the parts that cover a point, from the bottom up. */
  sample<T>(point: VectorLike, monoid: Monoid<T>): T;
  sample<T>(point: VectorLike, monoid?: Monoid<T>): T | boolean {
    const { isInside, values } = covering(this.node, toVector("sample", point));
    if (monoid === undefined) return isInside;
    if (typeof monoid?.concat !== "function" || !Object.hasOwn(monoid, "empty")) {
      refuse("sample", "a monoid: { empty, concat }", monoid);
    }
    return (values as T[]).reduce((total, value) => monoid.concat(total, value), monoid.empty);
  }

  private under(top: Node): Diagram {
    return new Diagram(group([top, this.node]));
  }

  private part(caller: string, name: Name): Subdiagram {
    return subdiagram(requireNamed(caller, this.node, name, 1)[0]!);
  }
}

/** The diagram with nothing in it, and an empty envelope. */
export const mempty: Diagram = /* @__PURE__ */ new Diagram(EMPTY);

const subdiagram = (entry: Entry): Subdiagram => new Subdiagram(entry, (node) => new Diagram(node));

function built<P, W>(caller: string, build: (parts: P, whole: W) => Diagram, parts: P, whole: W): Diagram {
  const result = callable(caller, build)(parts, whole);
  return result instanceof Diagram ? result : refuse(caller, "the function to return a diagram", result);
}
