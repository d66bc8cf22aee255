import type { Overlay } from "../../resolved.ts";

/** Beamer's `<2->`, `<+->` or `<2|handout:0>`, as far as it says when something shows on the slides. */
export function overlayOf(kind: Overlay["kind"], written: string | undefined, isInverted = false): Overlay | undefined {
  const parts = written?.split("|").map((part) => part.trim().replace(/^(beamer|presentation|all):/, "")) ?? [];
  const only = parts.find((part) => part.startsWith("only@"))?.slice("only@".length);
  const steps = only ?? parts.find((part) => /^[-+.,\d() ]+$/.test(part));
  return steps === undefined ? undefined : { kind: only ? "only" : kind, steps, isInverted };
}
