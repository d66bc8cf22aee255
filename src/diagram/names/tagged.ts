import { refuse } from "../../geometry/arguments.ts";
import { toVector, type VectorLike } from "../../geometry/vector.ts";
import { wrap } from "../core/node.ts";
import { covering, type Monoid } from "../core/query.ts";
import { Spaced } from "../layout/spaced.ts";
import { type Name, toAtoms } from "./name.ts";

/** The names and values that a diagram carries, which change nothing about how it looks. */
export abstract class Tagged extends Spaced {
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
}
