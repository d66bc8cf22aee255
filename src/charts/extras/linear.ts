// Sums of unknowns, and what can be demanded of them.
import { finite, refuse } from "../../geometry/arguments.ts";

/** A demand on where parts lie. */
export class Constraint {
  /** @internal Each must stand in its relation to 0. */
  readonly demands: readonly (readonly [Linear, "=" | "≤" | "≥"])[];
  /** @internal */
  readonly isRequired: boolean;

  /** @internal */
  constructor(demands: Constraint["demands"], isRequired = true) {
    this.demands = demands;
    this.isRequired = isRequired;
  }

  /** Makes it a wish, which is met as nearly as the other constraints allow. */
  ifPossible(): Constraint {
    return new Constraint(this.demands, false);
  }
}

/** A length or a coordinate that is not known yet. */
export class Linear {
  /** @internal The factor of each unknown. */
  readonly terms: ReadonlyMap<symbol, number>;
  /** @internal */
  readonly constant: number;

  /** @internal */
  constructor(terms: ReadonlyMap<symbol, number>, constant: number) {
    this.terms = terms;
    this.constant = constant;
  }

  plus(other: Linear | number): Linear {
    const { terms, constant } = toLinear("plus", other);
    const sum = new Map(this.terms);
    for (const [unknown, factor] of terms) sum.set(unknown, (sum.get(unknown) ?? 0) + factor);
    return new Linear(sum, this.constant + constant);
  }

  minus(other: Linear | number): Linear {
    return this.plus(toLinear("minus", other).times(-1));
  }

  times(factor: number): Linear {
    finite("times", factor);
    return new Linear(
      new Map([...this.terms].map(([unknown, own]) => [unknown, own * factor])),
      this.constant * factor,
    );
  }

  /** Half way to another. */
  midway(other: Linear | number): Linear {
    return this.plus(toLinear("midway", other)).times(0.5);
  }

  equals(other: Linear | number): Constraint {
    return new Constraint([[this.minus(toLinear("equals", other)), "="]]);
  }

  atLeast(other: Linear | number): Constraint {
    return new Constraint([[this.minus(toLinear("atLeast", other)), "≥"]]);
  }

  atMost(other: Linear | number): Constraint {
    return new Constraint([[this.minus(toLinear("atMost", other)), "≤"]]);
  }

  /** @internal `a.x + 1` would otherwise be a string, and `a.x < b.x` always false. */
  valueOf(): never {
    throw new TypeError("constrain: this number is not known yet; write a.plus(b), a.times(2), a.atLeast(b) and so on");
  }
}

export const unknown = (): Linear => new Linear(new Map([[Symbol(), 1]]), 0);

function toLinear(caller: string, value: Linear | number): Linear {
  if (value instanceof Linear) return value;
  return Number.isFinite(value)
    ? new Linear(new Map(), value)
    : refuse(caller, "a number, or a coordinate such as a.x", value);
}
