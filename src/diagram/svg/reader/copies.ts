import { TOO_MANY_COPIES } from "../../../scene/drawing.ts";
import { LimitError, requireWithin } from "./limits.ts";
import type { Element } from "./xml.ts";

/** Each copy is at least two elements, so a file with more is far past the limit on those. */
const MOST_COPIES = 500_000;

/** Counts the copies of `<use>` without making them, so that a few lines that ask for billions cost nothing. */
export function refuseEndlessCopies(root: Element, byId: ReadonlyMap<string, Element>): void {
  const counts = new Map<Element, number>();
  const copiesIn = (element: Element, depth: number): number => {
    if (!counts.has(element)) {
      requireWithin("levels of nesting", depth);
      // An element that holds itself is drawn once.
      counts.set(element, 0);
      const original = element.name === "use" ? byId.get(element.attributes.href?.slice(1) ?? "") : undefined;
      const parts = original ? [original] : element.name === "defs" ? [] : element.children;
      counts.set(
        element,
        parts.reduce((sum, part) => sum + copiesIn(part, depth + 1), original ? 1 : 0),
      );
    }
    return counts.get(element)!;
  };
  if (copiesIn(root, 1) > MOST_COPIES) throw Object.assign(new LimitError("elements"), { code: TOO_MANY_COPIES });
}
