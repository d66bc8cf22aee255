import type { Alternatives } from "../../document/resolved.ts";
import { EVERY_STEP, formatSteps } from "../../scene/steps.ts";
import type { Context } from "./context.ts";
import { writeBoxed } from "./nested.ts";
import { within } from "./reveals.ts";

export function writeAlternatives({ children }: Alternatives, context: Context): string {
  context.job.needs.add("alternatives");
  const turns = children.map((turn) => {
    const steps = formatSteps(within(turn, { ...context, steps: EVERY_STEP }).steps);
    const body = writeBoxed(turn.children, { ...within(turn, context), canBreak: false });
    return `\\litturn{${steps}}{%\n${body}\n}%\n`;
  });
  return `\\litalternatives{%\n${turns.join("")}}`;
}
