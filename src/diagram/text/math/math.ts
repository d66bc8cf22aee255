import { refuse } from "../../../geometry/arguments.ts";
import { Label } from "../label.ts";
import { Lettering } from "../lettering.ts";
import { setMath } from "./set-math.ts";

/**
 * A formula in TeX's notation, without dollar signs: `math("\\eta_x")`. It is one unit to the em, centred on the
 * origin, filled by `fc`, and takes the room that TeX would give it.
 */
export function math(tex: string): Label {
  if (typeof tex !== "string") refuse("math", "a string of TeX", tex);
  const block = setMath(tex);
  const letter = ({ size }: { size: number }): Lettering =>
    new Lettering(tex.length, [0.5, 0.5], () => ({ ...block, size }));
  return new Label({ settings: { size: 1 }, letter });
}
