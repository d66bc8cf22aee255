/** What one SVG may hold. A part counts every time that it is drawn, which is what stops a small file of many copies. */
const LIMITS = {
  bytes: 50_000_000,
  elements: 500_000,
  "path segments": 5_000_000,
  "characters from entities": 1_000_000,
  "pixels in bitmaps": 200_000_000,
  "levels of nesting": 200,
  "steps of work": 200_000_000,
};
type Resource = keyof typeof LIMITS;

export class LimitError extends RangeError {
  constructor(resource: Resource) {
    super(`it goes past the limit of ${LIMITS[resource].toLocaleString("en")} ${resource} in an SVG`);
  }
}

export function requireWithin(resource: Resource, amount: number): void {
  if (amount > LIMITS[resource]) throw new LimitError(resource);
}

/** Shared by a file and the SVGs that are embedded in it. */
export class Budget {
  readonly #spent: Partial<Record<Resource, number>> = {};

  spend(resource: Resource, amount: number): void {
    const total = (this.#spent[resource] ?? 0) + amount;
    this.#spent[resource] = total;
    requireWithin(resource, total);
  }
}
