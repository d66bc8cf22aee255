import { STEPS, wrap } from "../../diagram/core/node.ts";
import { Diagram } from "../../diagram/diagram.ts";

/** Shows a mark only at the steps at which all of some diagrams show, where each was uncovered as a whole. */
export function shownWith(owners: readonly Diagram[], mark: Diagram): Diagram {
  let shown = mark.node;
  for (const owner of owners) {
    for (let { node } = owner; node.child && node.holds & STEPS; node = node.child) {
      if (node.kind === "effect" && node.detail.steps) shown = wrap(shown, "effect", { steps: node.detail.steps });
    }
  }
  return new Diagram(shown);
}
