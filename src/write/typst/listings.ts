import { decimal } from "../../backends/shared/output.ts";
import type { Place } from "../../document/place.ts";
import type { Listing, ListingLine } from "../../document/resolved.ts";
import { clustersOf } from "../../scene/font-wishes.ts";
import type { Steps } from "../../scene/steps.ts";
import { fold } from "../highlight/fold.ts";
import type { Token } from "../highlight/index.ts";
import type { PlacedCell } from "../poly/as-formulas.ts";
import { cellsOf, listingColumns } from "../sizing/text-width.ts";
import { EMS_PER_EX } from "./formula-parts.ts";
import type { TypstJob } from "./job.ts";
import { atSteps, call, embed, named } from "./syntax.ts";
import { quote } from "./text.ts";

/** Letters that join, or that our typewriter font has, stay in their word. Any other gets the cells that it has in an editor. */
const NEEDS_CELL = /[\p{S}\p{sc=Han}\u3000-\u30ff\uac00-\ud7af\uff00-\uffef]/u;

export function writeListing(listing: Listing, job: TypstJob): string {
  const { role, language, lines, firstNumber } = listing;
  if (lines.length === 0) return "";
  const poly = job.formulas.polyLines(listing);
  const start = job.placeOf(listing);
  const tokens = job.highlight(
    lines.map(({ text }) => text.normalize("NFC")),
    role === "code" ? language : "",
  );
  const rows = lines.flatMap((line, index) => {
    const at = role === "code" ? { ...start, line: start.line + 1 + index } : start;
    const cells = poly?.lines[index];
    const parts = cells ? [polyRow(cells, job)] : fold(tokens[index] ?? []).map((part) => codeRow(part, at, job));
    return parts.map((part, row) =>
      call(
        "lit-line",
        stepsOf(line),
        named({ number: row === 0 && firstNumber !== undefined && firstNumber + index }),
        `t => [${part}]`,
      ),
    );
  });
  const digits = firstNumber !== undefined && String(firstNumber + lines.length - 1).length;
  const width = poly ? inEms(poly.width) : String(listingColumns(listing));
  const options = ["s", width, ...named({ digits, output: role === "output" })].join(", ");
  return embed(`block(lit-listing(${options},\n  ${rows.join(",\n  ")}))`);
}

function stepsOf({ steps, stressed, dimmed }: ListingLine): string[] {
  const when = (some: Steps | undefined): string | undefined => (some?.length ? atSteps(some) : undefined);
  return named({ shows: steps && atSteps(steps), stressed: when(stressed), dimmed: when(dimmed) });
}

function codeRow(tokens: Token[], at: Place, job: TypstJob): string {
  const plain = (text: string): string => text && embed(quote(text));
  const spell = (text: string): string => {
    if (/^[ -~]*$/.test(text)) return plain(text);
    let [written, word] = ["", ""];
    for (const cluster of clustersOf(text)) {
      if (cluster < "\x80" || !NEEDS_CELL.test(cluster)) word += cluster;
      else {
        written += `${job.fonts.write(word, at, plain)}#lit-cell(${cellsOf([...cluster][0] ?? "")})[${job.fonts.write(cluster, at, plain)}];`;
        word = "";
      }
    }
    return written + job.fonts.write(word, at, plain);
  };
  return tokens.map(({ text, kind }) => (kind ? embed(`t("${kind}")[${spell(text)}]`) : spell(text))).join("");
}

const inEms = (ex: number): string => `${decimal(ex * EMS_PER_EX)}em`;

function polyRow(cells: PlacedCell[], job: TypstJob): string {
  const written = cells.map(({ formula, gap, spare, isCentred }) => {
    const maths = job.formulas.write(formula, "whole", "s + (width: 1000cm)");
    const before = isCentred ? spare / 2 : 0;
    return `#h(${inEms(gap + before)});${maths}#h(${inEms(spare - before)});`;
  });
  return written.join("");
}
