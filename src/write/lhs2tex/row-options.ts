import type { Listing } from "../../document/resolved.ts";
import { formatSteps } from "../../scene/steps.ts";
import type { TexJob } from "../tex/job.ts";
import type { Span } from "./poly.ts";

/** Adds a line's number and steps, which are options of ours, to its cells. */
export function withRowOptions(row: Span[], { lines, firstNumber }: Listing, index: number, job: TexJob): Span[] {
  const { steps, stressed, dimmed } = lines[index] ?? {};
  if (!steps && !stressed && !dimmed && firstNumber === undefined) return row;
  job.needs.add("listings");
  const number = firstNumber === undefined ? "" : `\\litlinenumber{${firstNumber + index}}`;
  const ground = stressed?.length ? `\\litstep{${formatSteps(stressed)}|handout:0}{\\litlineground}{}` : "";
  const ink = dimmed?.length ? `\\litstep{${formatSteps(dimmed)}|handout:0}{\\color{litdim}}{}` : "";
  // Both start from the margin.
  const [first, ...rest] = row as [Span];
  const spans =
    first.from === "B"
      ? [{ ...first, tex: `${ground}${number}{}${first.tex}` }, ...rest]
      : [{ from: "B", to: first.from, tex: ground + number }, ...row];
  return spans.map((span) => {
    const tex = `{${ink}${span.tex}}`;
    return { ...span, tex: steps ? `\\litstep{${formatSteps(steps)}}{\\litshow}{\\phantom}${tex}` : tex };
  });
}

/**
 * A `\pause` or `\onslide` that ends a cell would reach no further than the cell, and the table sets each several
 * times. So the later cells are uncovered one by one. Gives the switch that is to hold after the table.
 */
export function carryOverlays(spans: Span[]): string {
  let [steps, pauses] = [undefined as string | undefined, 0];
  let after = "";
  for (const span of spans) {
    const [found, given] = /\\(?:pause|onslide(?:<([\d,-]+)>)?)\s*$/.exec(span.tex.slice(-80)) ?? [];
    if (found) span.tex = span.tex.slice(0, -found.length);
    if (steps) span.tex = `\\uncover<${steps}>{${span.tex}}`;
    if (found) steps = found.includes("pause") ? `.(${++pauses + 1})-` : given;
    if (found) after += `${found.trim()}\\relax`;
  }
  return after && `${after}\n`;
}
