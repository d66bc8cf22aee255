import { distance } from "fastest-levenshtein";

/** The known names that `name` may be a slip for, nearest first. */
export function nearestNames(name: string, known: Iterable<string>): string[] {
  const allowed = name.length <= 3 ? 1 : Math.max(2, Math.floor(name.length / 3));
  return [...known]
    .map((candidate) => ({ candidate, edits: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}

/** The end of a message about an unknown name: a suggestion, or nothing if no known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const [nearest] = nearestNames(name, known);
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
