import type { Diagram } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { finite, listOf, options, refuse, whole } from "../../../geometry/arguments.ts";
import { loadD3 } from "../assets/load.ts";
import { extentOf, nameOf, numbersIn, type PlotData, Rows } from "../data.ts";
import { type Frame, Mark } from "../mark.ts";
import { type ColumnOptions, tracksOf } from "../series.ts";
import { blockSwatch, boxBetween, filled, loops } from "../strokes.ts";

export interface HistogramOptions<Row> extends Omit<ColumnOptions<Row>, "y"> {
  /** About how many bins, or their edges. A bin holds its lower edge, and the last one its upper edge too. */
  readonly bins?: number | readonly number[];
  /** Scales each series to an area of 1, to compare with a density. */
  readonly density?: boolean;
}

const CALLER = "plot.histogram";
const MOST_BINS = 10_000;

export function histogram<Row>(data: PlotData<Row>, settings: HistogramOptions<Row> = {}): Mark {
  const { bins, density } = options(CALLER, settings, ["x", "color", "label", "bins", "density"]);
  const rows = new Rows(CALLER, data);
  const channel = settings.x ?? rows.single("x");
  const { tracks, x } = tracksOf(rows, { ...settings, x: channel, y: channel });
  const present = (column: typeof x.values): number[] =>
    numbersIn(CALLER, column).filter((value) => value !== undefined);
  const edges = typeof bins === "object" ? toEdges(bins) : edgesFor(present(x.values), bins);
  const heights = tracks.map((track) => {
    const values = present(track.x);
    return countsOf(values, edges).map((count, i) =>
      density ? count / (values.length || 1) / (edges[i + 1]! - edges[i]!) : count,
    );
  });
  const opacity = tracks.length > 1 ? 0.55 : 0.85;
  const draw = (bars: number[], index: number, frame: Frame): Diagram => {
    const boxes = bars.map((height, i) => {
      const [from, to] = [frame.point(edges[i]!, 0), frame.point(edges[i + 1]!, height)];
      const gap = Math.sign(to.x - from.x) * Math.min(0.03, Math.abs(to.x - from.x) / 20);
      return boxBetween(from.add([gap, 0]), to.add([-gap, 0]), frame);
    });
    return filled(loops(boxes), frame.colourOf(tracks[index]!.series));
  };
  return new Mark({
    x: { values: edges, label: nameOf(channel), isPadded: true, isDense: true },
    y: {
      values: heights.flat().filter((height) => height > 0),
      label: density ? "Density" : "Count",
      isPadded: true,
      isGrounded: true,
    },
    series: tracks.map((track) => track.series),
    swatch: (colour) => blockSwatch(colour).opacity(opacity),
    draw: (frame) => mconcat(heights.map((bars, i) => draw(bars, i, frame)).reverse()).opacity(opacity),
  });
}

function toEdges(given: readonly number[]): number[] {
  const edges = listOf(CALLER, given, finite);
  const isRising =
    edges.length > 1 && edges.length <= MOST_BINS + 1 && edges.every((edge, i) => i === 0 || edge > edges[i - 1]!);
  return isRising ? edges : refuse(CALLER, `the rising edges of 1 to ${MOST_BINS} bins`, given);
}

function edgesFor(values: number[], wish: number | undefined): number[] {
  const { nice, thresholdScott, ticks } = loadD3();
  const [least, greatest] = extentOf(values);
  if (!(least < greatest)) return values.length > 0 ? [least - 0.5, least + 0.5] : [0, 1];
  const count =
    wish === undefined
      ? Math.min(60, Math.max(Math.log2(values.length) + 3, thresholdScott(values, least, greatest)))
      : whole(CALLER, wish, 1, MOST_BINS);
  // Bins of whole numbers would otherwise hold unequal numbers of possible values.
  if (greatest - least <= (wish ?? 30) && values.every(Number.isInteger)) {
    return Array.from({ length: greatest - least + 2 }, (_, i) => least + i - 0.5);
  }
  const edges = ticks(...nice(least, greatest, count), count);
  return edges[0]! <= least && edges.at(-1)! >= greatest ? edges : [least, greatest];
}

function countsOf(values: readonly number[], edges: readonly number[]): number[] {
  const { bisectRight } = loadD3();
  const counts = edges.slice(1).map(() => 0);
  for (const value of values) {
    const bin = value === edges.at(-1) ? counts.length - 1 : bisectRight(edges, value) - 1;
    if (bin >= 0 && bin < counts.length) counts[bin]!++;
  }
  return counts;
}
