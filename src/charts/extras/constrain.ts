import { nodeOf } from "../../diagram/core/node.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import { position } from "../../diagram/layout/combine.ts";
import { callable, listOf, refuse } from "../../geometry/arguments.ts";
import { loadKiwi } from "./assets/load.ts";
import { Constraint, type Linear, unknown } from "./linear.ts";

/** Where a part will lie: `x` and `y` are its local origin, and the sides are those of its envelope. */
export class Place {
  readonly x: Linear = unknown();
  readonly y: Linear = unknown();
  readonly left: Linear;
  readonly right: Linear;
  readonly bottom: Linear;
  readonly top: Linear;

  /** @internal */
  constructor(part: Diagram) {
    const [[left, right], [bottom, top]] = [part.extentX() ?? [0, 0], part.extentY() ?? [0, 0]];
    this.left = this.x.plus(left);
    this.right = this.x.plus(right);
    this.bottom = this.y.plus(bottom);
    this.top = this.y.plus(top);
  }

  /** Level with another part, and `gap` to the right of it. */
  rightOf(other: Place, gap: Linear | number = 0): Constraint {
    return both(this.left.equals(toPlace("rightOf", other).right.plus(gap)), this.y.equals(other.y));
  }

  /** Level with another part, and `gap` to the left of it. */
  leftOf(other: Place, gap: Linear | number = 0): Constraint {
    return toPlace("leftOf", other).rightOf(this, gap);
  }

  /** Straight above another part, with `gap` between them. */
  above(other: Place, gap: Linear | number = 0): Constraint {
    return both(this.bottom.equals(toPlace("above", other).top.plus(gap)), this.x.equals(other.x));
  }

  /** Straight below another part, with `gap` between them. */
  below(other: Place, gap: Linear | number = 0): Constraint {
    return toPlace("below", other).above(this, gap);
  }
}

const both = (a: Constraint, b: Constraint): Constraint => new Constraint([...a.demands, ...b.demands]);
const toPlace = (caller: string, place: Place): Place =>
  place instanceof Place ? place : refuse(caller, "a part", place);

const CALLER = "constrain";
const MOST_PARTS = 300;
const MOST_CONSTRAINTS = 2000;

/**
 * Moves parts so that linear constraints hold, and names each by its key. `rules` gets the place of each part, and a
 * function that makes a further unknown, such as a shared gap. What the rules leave open stays near the origin.
 */
export function constrain<Key extends string>(
  parts: Readonly<Record<Key, Diagram>>,
  rules: (places: Record<Key, Place>, unknown: () => Linear) => readonly (Constraint | readonly Constraint[])[],
): Diagram {
  if (typeof parts !== "object" || parts === null) refuse(CALLER, "a record of diagrams", parts);
  const entries = Object.entries<Diagram>(parts);
  if (entries.length > MOST_PARTS) refuse(CALLER, `at most ${MOST_PARTS} parts`, entries.length);
  for (const [, part] of entries) nodeOf(CALLER, part);
  const places = entries.map(([, part]) => new Place(part));
  const byKey = Object.fromEntries(entries.map(([key], i) => [key, places[i]])) as Record<Key, Place>;
  const constraints = listOf(CALLER, callable(CALLER, rules)(byKey, unknown), (_, rule) => rule).flat();
  if (constraints.length > MOST_CONSTRAINTS)
    refuse(CALLER, `at most ${MOST_CONSTRAINTS} constraints`, constraints.length);
  const solved = solve(constraints, places);
  return position(entries.map(([key, part], i) => [[solved(places[i]!.x), solved(places[i]!.y)], part.named(key)]));
}

function solve(constraints: readonly Constraint[], places: readonly Place[]): (coordinate: Linear) => number {
  const kiwi = loadKiwi();
  const solver = new kiwi.Solver();
  const variables = new Map<symbol, InstanceType<typeof kiwi.Variable>>();
  const expressionOf = ({ terms, constant }: Linear): InstanceType<typeof kiwi.Expression> => {
    for (const name of terms.keys()) if (!variables.has(name)) variables.set(name, new kiwi.Variable());
    return new kiwi.Expression(constant, ...[...terms].map(([name, factor]) => [factor, variables.get(name)]));
  };
  const operators = { "=": kiwi.Operator.Eq, "≤": kiwi.Operator.Le, "≥": kiwi.Operator.Ge };
  const demand = ({ demands }: Constraint, strength: number): void => {
    for (const [sum, relation] of demands)
      solver.addConstraint(new kiwi.Constraint(expressionOf(sum), operators[relation], 0, strength));
  };
  constraints.forEach((constraint, i) => {
    if (!(constraint instanceof Constraint)) refuse(CALLER, "constraints such as a.x.equals(b.x)", constraint);
    try {
      demand(constraint, constraint.isRequired ? kiwi.Strength.required : kiwi.Strength.strong);
    } catch (cause) {
      throw new RangeError(
        `${CALLER}: constraint ${i + 1} contradicts those before it; drop one, or add .ifPossible()`,
        { cause },
      );
    }
  });
  // The first part holds its ground against all the others together.
  places.forEach(({ x, y }, i) => {
    demand(both(x.equals(0), y.equals(0)), i === 0 ? kiwi.Strength.medium : kiwi.Strength.weak);
  });
  solver.updateVariables();
  return (coordinate) => expressionOf(coordinate).value();
}
