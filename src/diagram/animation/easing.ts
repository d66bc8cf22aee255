/** Takes the share of the time that has passed, from 0 to 1, to the share of the motion that is done. */
export type Easing = (progress: number) => number;

/** Cubic curves: `in` starts slowly, `out` ends slowly, and `inOut` does both. */
export const EASINGS = {
  linear: (p) => p,
  in: (p) => p ** 3,
  out: (p) => 1 - (1 - p) ** 3,
  inOut: (p) => (p < 0.5 ? 4 * p ** 3 : 1 - 4 * (1 - p) ** 3),
} satisfies Record<string, Easing>;
