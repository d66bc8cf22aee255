import { type Diagram, mempty } from "../../diagram/diagram.ts";
import { hsep, mconcat, vsep } from "../../diagram/layout/combine.ts";
import { strutX } from "../../diagram/layout/struts.ts";
import { rect } from "../../diagram/shapes/rectangles.ts";
import { mkLinearGradient } from "../../diagram/style/gradient.ts";
import { type AxisOptions, drawAxis } from "./axes.ts";
import type { Words } from "./lettering.ts";
import type { Frame, Mark } from "./mark.ts";
import type { Scale } from "./scale.ts";

const ENTRY_GAP = 1.2;
const WIDEST_LABEL = 20;
const ROW_GAP = 0.15;

/** One entry for each label, with its origin at its left. It shows whenever one of its marks does. */
export function legendEntries(marks: readonly Mark[], frame: Frame, title: Words | undefined): Diagram[] {
  const uses = new Map<Words, { mark: Mark; swatch: Diagram }[]>();
  for (const mark of marks) {
    for (const [index, series] of (mark.layer.series ?? []).entries()) {
      if (series.label === undefined) continue;
      const swatch = restyled(mark, mark.layer.swatch?.(frame.colourOf(series), index, frame) ?? mempty);
      uses.set(series.label, [{ mark, swatch }, ...(uses.get(series.label) ?? [])]);
    }
  }
  const room = strutX(Math.max(0, ...[...uses.values()].flat().map(({ swatch }) => swatch.width)));
  const entries = [...uses].map(([label, users]) => {
    const words = frame.letter(label, WIDEST_LABEL);
    // Words drawn twice over would look bold, and be found twice.
    const timings = new Map(users.map(({ mark }) => [mark.steps.join(" "), mark]));
    const speakers = timings.has("") ? [timings.get("")!] : [...timings.values()];
    const swatches = mconcat([...users.map(({ mark, swatch }) => timed(mark, swatch)), room]);
    return hsep(0.4, [swatches, mconcat(speakers.map((mark) => timed(mark, words)))]).alignL();
  });
  return title === undefined || title === "" || entries.length === 0
    ? entries
    : [frame.letter(title, WIDEST_LABEL).alignL(), ...entries];
}

export const timed = (mark: Mark, drawn: Diagram): Diagram => mark.steps.reduce((d, steps) => d.uncover(steps), drawn);

/** The author's style goes inside the default width of lines, so that it wins. */
export const restyled = (mark: Mark, drawn: Diagram): Diagram =>
  mark
    .styled(drawn)
    .lwL(mark.layer.isNote ? 0.07 : 0.13)
    .lineJoin("round");

export const fitsInOneRow = (entries: readonly Diagram[], width: number): boolean =>
  hsep(ENTRY_GAP, entries).width <= width;

/** In rows no wider than `width`, with the origin at the bottom left. */
export function legendRows(entries: readonly Diagram[], width: number): Diagram {
  const rows = runsOf(entries, (row) => fitsInOneRow(row, width));
  return vsep(
    ROW_GAP,
    rows.map((row) => hsep(ENTRY_GAP, row)),
  ).alignB();
}

/** In columns no higher than `height`, with the origin at the top left. */
export function legendColumns(entries: readonly Diagram[], height: number): Diagram {
  const columns = runsOf(entries, (column) => vsep(ROW_GAP, column).height <= height);
  return hsep(
    ENTRY_GAP,
    columns.map((column) => vsep(ROW_GAP, column).alignT()),
  );
}

function runsOf(entries: readonly Diagram[], fits: (run: Diagram[]) => boolean): Diagram[][] {
  const runs: Diagram[][] = [];
  for (const entry of entries) {
    const last = runs.at(-1);
    if (last && fits([...last, entry])) last.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

/** As high as the frame, with the origin at its bottom left. */
export function colourBar(frame: Frame, scale: Scale, shade: (share: number) => string, wishes: AxisOptions): Diagram {
  const { height, letter } = frame;
  const stops = Array.from({ length: 17 }, (_, i) => shade(i / 16));
  const bar = rect(0.8, height)
    .alignBL()
    .fc(mkLinearGradient(stops, [0, 0], [0, height]))
    .lc("none");
  return drawAxis({ scale, length: height, side: "right", letter }, wishes, 0).axis.translateX(0.8).atop(bar);
}
