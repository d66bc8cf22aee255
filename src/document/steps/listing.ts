import { type StepRange, unionOfSteps } from "../../scene/steps.ts";
import { fail, warn } from "../messages.ts";
import type { Listing, ListingLine } from "../resolved.ts";
import type { Chunk } from "../syntax.ts";
import { expandTabs } from "../tabs.ts";
import { standingAt } from "../tree.ts";
import { type StepCounter, takeTurn } from "./counter.ts";

/** Code in these languages may be quoting a step marker rather than using one. */
const WITHOUT_MARKERS = ["text", "txt", "plaintext", "markdown", "md", "tex", "latex"];
const MARKER = /(?:\/\/|(?<!\S)(?:#|--))\s*<([\d\s,-]+)>\s*$/;

export function codeListing(chunk: Chunk, counter: StepCounter): Listing {
  const { incremental, highlight, numbers, firstNumber = 1, poly, id, diagram } = chunk.options;
  const lines = chunk.value.split("\n").map((source, index): ListingLine => {
    const marker = WITHOUT_MARKERS.includes(chunk.language) ? null : MARKER.exec(source);
    const text = expandTabs(source.slice(0, marker?.index).trimEnd());
    if (marker?.[1]) return { text, steps: counter.absolute(marker[1], chunk.origins[index] ?? chunk) };
    return incremental && text !== "" ? { text, steps: [{ from: counter.take(chunk) }] } : { text };
  });
  if (highlight !== undefined) stressInTurn(lines, highlight, chunk, counter);
  return {
    type: "listing",
    role: "code",
    language: chunk.language,
    lines,
    firstNumber: numbers ? firstNumber : undefined,
    poly,
    filename: chunk.options.filename,
    id: diagram ? undefined : id,
    ...standingAt(chunk),
  };
}

export function outputListing(chunk: Chunk, printed: string): Listing {
  const lines = printed
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => ({ text: expandTabs(line) }));
  return { type: "listing", role: "output", language: "", lines, ...standingAt(chunk) };
}

function stressInTurn(lines: ListingLine[], spec: string, chunk: Chunk, counter: StepCounter): void {
  const { firstNumber = 1, isHighlightBorrowed } = chunk.options;
  // Other tools pass over lines that are not there, so their decks may well name some.
  const refuse = (fault: string): void =>
    void (isHighlightBorrowed ? warn : fail)(counter.file, `highlight="${spec}" ${fault}`, chunk);
  const turns = spec.split("|");
  for (const [turn, text] of turns.entries()) {
    const steps = takeTurn(counter, turn === turns.length - 1, chunk);
    if (["all", "*", ""].includes(text.trim())) continue;
    const named = text.split(",").filter((range) => !["none", ""].includes(range.trim()));
    const ranges = named.map((range) => lineRange(range, firstNumber, lines.length, refuse));
    for (const [index, line] of lines.entries()) {
      const number = firstNumber + index;
      const effect = ranges.some(({ from, to }) => from <= number && number <= to) ? "stressed" : "dimmed";
      line[effect] = unionOfSteps([...(line[effect] ?? []), ...steps]);
    }
  }
}

function lineRange(text: string, first: number, count: number, refuse: (fault: string) => void): Required<StepRange> {
  const last = first + count - 1;
  const [, start, dash, end] = /^(\d+)\s*(-)?\s*(\d*)$/.exec(text.trim()) ?? [];
  const from = Number(start);
  const to = dash ? Number(end || last) : from;
  if (!start || (end && !dash)) refuse('does not name lines; write them as in "1|2-3|1,4|all"');
  else if (from < first || to > last || to < from)
    refuse(`names "${text.trim()}", but the lines are ${first} to ${last}`);
  return { from, to };
}
