import type { Element } from "hast";
import type { Listing } from "../../../document/resolved.ts";
import { formatSteps, type Steps } from "../../../scene/steps.ts";
import type { PlacedCell } from "../../poly/as-formulas.ts";
import type { Context } from "../context.ts";
import { h } from "../hast.ts";
import { convertFormula } from "./maths.ts";

/** How many characters of a typewriter face are as wide as one ex. */
const CHARACTERS_PER_EX = 0.9;

export function convertListing(listing: Listing, context: Context): Element {
  const { role, language, lines, firstNumber, id } = listing;
  const poly = context.poly?.linesOf(listing, context.formulas);
  const tokens = context.highlight(
    lines.map(({ text }) => text),
    language,
  );
  const spell = (steps: Steps | undefined): string | undefined => steps && formatSteps(steps);
  const rows = lines.map(({ steps, stressed, dimmed }, index) => {
    // Without steps there is no later moment at which dimmed code could be read.
    const look = context.isDeck
      ? { dataUncover: spell(steps), dataStressed: spell(stressed), dataDimmed: spell(dimmed) }
      : { className: stressed ? ["lit-stressed"] : [] };
    const cells = poly?.lines[index]?.map((cell) => convertCell(cell, context));
    // What a reader hears of poly code, and what is copied, is the source.
    const code = cells
      ? [h("span.lit-source", {}, lines[index]?.text), cells]
      : tokens[index]?.map(({ text, kind }) => (kind ? h(`span.lit-${kind}`, {}, text) : text));
    return h(
      "span.lit-line",
      { dataLine: firstNumber === undefined ? undefined : firstNumber + index, ...look },
      code,
      "\n",
    );
  });
  const digits = firstNumber === undefined ? 0 : String(firstNumber + lines.length - 1).length;
  const widest = poly
    ? Math.ceil(poly.width * CHARACTERS_PER_EX)
    : lines.reduce((most, { text }) => Math.max(most, text.length), 1);
  const columns = widest + (digits && digits + 2);
  const style = `--lit-columns:${columns}${digits ? `;--lit-digits:${digits}` : ""}`;
  const className = language && role === "code" ? [`language-${language}`] : [];
  const name = listing.filename && h("span.lit-filename", {}, listing.filename);
  return h(`pre.lit-${role}.lit-wide`, { id, style }, name, h(role === "code" ? "code" : "samp", { className }, rows));
}

function convertCell({ formula, gap, width, isCentred }: PlacedCell, { formulas }: Context): Element {
  const style = `margin-left:${gap.toFixed(2)}ex;width:${width.toFixed(2)}ex`;
  const { children } = convertFormula(formula, formulas.get(formula));
  return h(`span.lit-cell${isCentred ? ".lit-centred" : ""}`, { style, ariaHidden: "true" }, children);
}
