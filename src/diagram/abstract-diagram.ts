import { abutting } from "../geometry/alignable.ts";
import { callable, listOf, refuse, toPair } from "../geometry/arguments.ts";
import { type Direction, toDirection, unitX, type Vector } from "../geometry/vector.ts";
import { type ArrowOptions, toArrowLook } from "./arrows/arrow-options.ts";
import { arrowBetweenParts, arrowBetweenSides } from "./arrows/shafts.ts";
import { group, type Node, nodeOf } from "./core/node.ts";
import { scaleInvariant } from "./core/scale-invariant.ts";
import { ghostOf } from "./core/spacer.ts";
import type { Diagram } from "./diagram.ts";
import { onBackground } from "./layout/background.ts";
import { envelopeMark, type GuideOptions, labelMarks, originMark, traceMarks } from "./layout/guides.ts";
import { keyOf, type Name, toAtoms } from "./names/name.ts";
import { allEntries, type Entry, entriesNamed } from "./names/name-index.ts";
import { requireNamed, Subdiagram } from "./names/subdiagram.ts";
import { Tagged } from "./names/tagged.ts";
import type { Gradient } from "./style/gradient.ts";

/** What a `Diagram` does with other diagrams and with its named parts. */
export abstract class AbstractDiagram extends Tagged {
  /** @internal A plain diagram, whatever the class of this one. */
  protected abstract diagramOf(node: Node): Diagram;

  /** This diagram on top of one or more others, with their local origins together. */
  atop(other: Diagram, ...lower: Diagram[]): Diagram {
    return this.diagramOf(group(listOf("atop", [this as AbstractDiagram as Diagram, other, ...lower], nodeOf)));
  }

  /** This diagram under another. */
  beneath(other: Diagram): Diagram {
    return this.under(nodeOf("beneath", other));
  }

  /** Puts `other` next to this in a direction, with their envelopes touching. The origin stays where it is. */
  beside(direction: Direction, other: Diagram): Diagram {
    if (direction instanceof AbstractDiagram)
      refuse("beside", "a direction first", direction, "write a.beside(unitX, b)");
    const nodes = [this.node, nodeOf("beside", other)];
    const { x, y } = abutting(this, toDirection("beside", direction), other);
    return this.diagramOf(group(nodes, [0, 0, x, y]));
  }

  /** Puts each of several diagrams beside this one, in its own direction. They take no notice of one another. */
  appends(others: readonly (readonly [Direction, Diagram])[]): Diagram {
    const [nodes, offsets] = [[this.node], [0, 0]];
    for (const [direction, other] of listOf("appends", others, toPair)) {
      nodes.push(nodeOf("appends", other));
      const { x, y } = abutting(this, toDirection("appends", direction), other);
      offsets.push(x, y);
    }
    return this.diagramOf(group(nodes, offsets));
  }

  /** Puts the diagram on a rectangle of colour that fills its bounding box. */
  bg(colour: string | Gradient): Diagram {
    return this.diagramOf(onBackground("bg", this.node, 0, colour));
  }

  /** As `bg`, with a margin all round. */
  bgFrame(margin: number, colour: string | Gradient): Diagram {
    return this.diagramOf(onBackground("bgFrame", this.node, margin, colour));
  }

  /** Nothing to see, with this diagram's envelope and trace. */
  phantom(): Diagram {
    return this.diagramOf(ghostOf(this));
  }

  /**
   * Keeps the diagram's size and shape under every later transformation. It still moves with its local origin, and
   * turns as far as `direction` does.
   */
  scaleInv(direction: Direction = unitX): Diagram {
    return this.diagramOf(scaleInvariant(this.node, toDirection("scaleInv", direction)));
  }

  /** Every name, with the locations of the parts that have it. */
  names(): [name: Name, locations: Vector[]][] {
    const byKey = new Map<string, [Name, Vector[]]>();
    for (const entry of allEntries(this.node)) {
      const key = keyOf(entry.atoms);
      if (!byKey.has(key)) byKey.set(key, [JSON.parse(key), []]);
      byKey.get(key)![1].push(this.partAt(entry).location);
    }
    return [...byKey.values()];
  }

  /**
   * The part with a name, or else one whose qualified name ends in it; undefined if there is none.
   * Of several with the same name it gives the outermost, and then the one lowest in the pile.
   */
  lookupName(name: Name): Subdiagram | undefined {
    const [entry] = entriesNamed(this.node, toAtoms("lookupName", name), 1);
    return entry && this.partAt(entry);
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
    return built(
      "withNameAll",
      build,
      requireNamed("withNameAll", this.node, name).map((entry) => this.partAt(entry)),
      this,
    );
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
    return this.diagramOf(group([top, this.node]));
  }

  private part(caller: string, name: Name): Subdiagram {
    return this.partAt(requireNamed(caller, this.node, name, 1)[0]!);
  }

  private partAt(entry: Entry): Subdiagram {
    return new Subdiagram(entry, (node) => this.diagramOf(node));
  }
}

function built<P, W>(caller: string, build: (parts: P, whole: W) => Diagram, parts: P, whole: W): Diagram {
  const result = callable(caller, build)(parts, whole);
  return result instanceof AbstractDiagram ? result : refuse(caller, "the function to return a diagram", result);
}
