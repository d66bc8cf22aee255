import type { RenderError } from "@viz-js/viz";

/** What Graphviz said about a graph. */
export interface Complaint {
  readonly reason: string;
  readonly isFatal: boolean;
  /** The line of the graph's text, from 0, if it can be told. */
  readonly line: number | undefined;
}

/** We draw text in our own fonts anyway, and the second message about an image says more than the first. */
const IRRELEVANT = /no hard-coded metrics|no value for width of|while opening/;

/** Messages without a line, each with the word at fault in its group. */
const CULPRITS = [/in label of (?:node|edge|graph) (\S+)/, /(\S+) is not a known color/, /"([^"]+)"/, /(\S+)$/];

export function complaintsOf(errors: readonly RenderError[], source: string): Complaint[] {
  const said = (isFatal: boolean): string[] =>
    errors.flatMap(({ level, message }) => ((level === "error") === isFatal ? message.trim() : []));
  const warnings = [...new Set(said(false))].filter((message) => !IRRELEVANT.test(message));
  // One error can come as several messages.
  const error = said(true).join("; ");
  return [
    ...warnings.map((message) => ({ ...located(message, source), isFatal: false })),
    ...(error ? [{ ...located(error, source), isFatal: true }] : []),
  ];
}

function located(message: string, source: string): Omit<Complaint, "isFatal"> {
  const words = message.replace(/^Warning: | in line \d+( of input)?/g, "").replace(/\s*\n\s*/g, "; ");
  const reason = `dot: ${words}${adviceOn(message)}`;
  // In an HTML label, Graphviz counts lines from the label's start.
  const isInLabel = message.includes("in label of");
  const [, number] = (!isInLabel && / in line (\d+)/.exec(message)) || [];
  if (number) return { reason, line: Number(number) - 1 };
  const culprit = CULPRITS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  const isAtFault = (line: string): boolean =>
    line.split(/[\s"=,;:[\]{}]+|-[->]/).includes(culprit ?? "") && (!isInLabel || /=\s*</.test(line));
  const line = culprit ? source.split("\n").findIndex(isAtFault) : -1;
  return { reason, line: line < 0 ? undefined : line };
}

function adviceOn(message: string): string {
  if (/image|<IMG/i.test(message)) return "; a dot fence reads no files, so use graph() with image() for its nodes";
  return /near '-[->]'/.test(message) ? "; an edge is a -> b in a digraph, and a -- b in a graph" : "";
}
