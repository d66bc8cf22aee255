/** How every engine fits a frame: figures give way first, down to a floor; then code shrinks; then everything does. */
export const FITTING = {
  /** The share of its size that code shrinks to before the rest does. */
  code: 0.72,
  /** The share that nothing shrinks below. */
  least: 0.06,
  /** How often a search for a size halves its range. */
  rounds: 7,
  /** The percentage of the room that a lone figure is cut down to. Several share a little more than that. */
  floor: 40,
  /** In points: a guess that leaves less room spare than this needs no search. */
  slack: 3,
  /** Raw TeX that grows with the line is scaled whole, if setting it smaller gives less than this share of that size. */
  gain: 0.9,
};
