import { refuse } from "../../geometry/arguments.ts";
import type { Atoms } from "../core/node.ts";

/** A string, a number, or a qualified name as a list of those, outermost first. `1` and `"1"` differ. */
export type Name = string | number | readonly (string | number)[];

export function toAtoms(caller: string, name: Name): Atoms {
  const atoms = [name].flat();
  const isName = atoms.length > 0 && atoms.every((atom) => typeof atom === "string" || Number.isFinite(atom));
  return isName ? atoms : refuse(caller, "a name: a string, a number or a list of them", name);
}

/** Equal for equal names only, and written as the author would write the name. */
export const keyOf = (atoms: Atoms): string => JSON.stringify(atoms.length === 1 ? atoms[0] : atoms);
