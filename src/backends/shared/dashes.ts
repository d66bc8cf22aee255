import type { Stroke } from "../../scene/scene.ts";

/** The same dashes as all PDF readers agree on them: an even number, not all zero, with a phase inside the first round. */
export function plainDashes({ dashes, dashOffset }: Stroke): { lengths: readonly number[]; phase: number } {
  const lengths = dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes];
  const period = lengths.reduce((sum, length) => sum + length, 0);
  return period > 0 ? { lengths, phase: ((dashOffset % period) + period) % period } : { lengths: [], phase: 0 };
}
