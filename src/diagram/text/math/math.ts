import { refuse } from "../../../geometry/arguments.ts";
import { Label } from "../label.ts";
import { Lettering } from "../lettering.ts";
import { setMath } from "./set-math.ts";

/**
 * A formula in TeX's notation, without dollar signs: `math("\\eta_x")`. It is one unit to the em, centred on the
 * origin, filled by `fc`, and takes the room that TeX would give it.
 */
export function math(formula: string | number): Label {
  if (typeof formula !== "string" && typeof formula !== "number") refuse("math", "a string of TeX", formula);
  const tex = String(formula);
  const block = setMath(tex);
  const letter = ({ size }: { size: number }): Lettering =>
    new Lettering(tex.length, [0.5, 0.5], () => ({ ...block, size }));
  return new Label({ settings: { size: 1 }, letter });
}
