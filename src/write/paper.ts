import type { Variables } from "./variables.ts";

type Paper = [width: number, height: number];

const PAPERS: Record<string, Paper> = {
  "169": [160, 90],
  "1610": [160, 100],
  "149": [140, 90],
  "141": [148.5, 105],
  "54": [125, 100],
  "32": [135, 90],
};

/** Beamer's paper for the deck's aspect ratio, in millimetres. */
export function paperOf(variables: Variables): Paper {
  const option = /aspectratio=(\d+)/.exec(variables.list("classoption").join())?.[1];
  const ratio = variables.text("aspectratio")?.replace(/\D/g, "") ?? option ?? "43";
  // Beamer reads any other number as two halves, on paper of the usual height.
  const half = Math.ceil(ratio.length / 2);
  const width = (96 * Number(ratio.slice(0, half))) / Number(ratio.slice(half));
  return PAPERS[ratio] ?? [width > 0 && Number.isFinite(width) ? width : 128, 96];
}
