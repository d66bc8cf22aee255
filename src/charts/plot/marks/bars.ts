import type { Diagram } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { options } from "../../../geometry/arguments.ts";
import { p2, type Vector } from "../../../geometry/vector.ts";
import { extentOf, numbersIn, type PlotData, type PlotValue, Rows } from "../data.ts";
import { type Frame, Mark } from "../mark.ts";
import type { Claim } from "../scale.ts";
import { COLUMN_OPTIONS, type ColumnOptions, tracksOf } from "../series.ts";
import { blockSwatch, boxBetween, filled, isInside, loops } from "../strokes.ts";
import { briefly } from "../tick-words.ts";
import { totalsOf } from "./totals.ts";

export interface BarsOptions<Row> extends Omit<ColumnOptions<Row>, "x"> {
  /** As `y`. */
  readonly x?: ColumnOptions<Row>["y"];
  /** Puts series on top of one another, not side by side. */
  readonly stacked?: boolean;
  /** Lays the bars on their side, as they are anyway when `y` holds the categories. */
  readonly horizontal?: boolean;
  /** Writes each bar's value at its end, or each stack's total. */
  readonly values?: boolean;
}

interface Bar {
  readonly place: PlotValue;
  readonly from: number;
  readonly to: number;
}

const CALLER = "plot.bars";
const FILLED_SHARE = 0.78;

/** Where one of several bars stands in their band, and how wide it is, as shares of the band. */
export const slotOf = (index: number, count: number): { offset: number; width: number } => ({
  offset: FILLED_SHARE * ((index + 0.5) / count - 0.5),
  width: FILLED_SHARE / count,
});

export function bars<Row>(data: PlotData<Row>, settings: BarsOptions<Row> = {}): Mark {
  const { stacked, horizontal, values } = options(CALLER, settings, [
    ...COLUMN_OPTIONS,
    "stacked",
    "horizontal",
    "values",
  ]);
  const rows = new Rows(CALLER, data);
  const { x = rows.usual("x"), y = rows.usual("y") } = settings;
  const hasPlaces = (channel: typeof x): boolean =>
    !Array.isArray(channel) &&
    rows.read(channel as string).some((value) => value !== undefined && typeof value !== "number");
  const isSwapped = Array.isArray(x) || (hasPlaces(y) && !hasPlaces(x));
  const isLying = horizontal ?? isSwapped;
  const {
    tracks,
    x: places,
    y: amounts,
  } = tracksOf(rows, { ...settings, x: (isSwapped ? y : x) as string, y: isSwapped ? x : y });

  const sums = tracks.map((track) => totalsOf(track.x, numbersIn(CALLER, track.y)));
  // Series that only colour the bars, and never meet at a place, need not make room for one another.
  const keys = sums.flatMap((totals) => [...totals.keys()]);
  const isGrouped = !stacked && new Set(keys).size < keys.length;
  const outermost = new Map<string, Bar>();
  const all = sums.map((totals, index) =>
    [...totals].map(([key, { place, total }]): Bar => {
      const pile = JSON.stringify([key, total < 0, stacked || index]);
      const from = outermost.get(pile)?.to ?? 0;
      return outermost.set(pile, { place, from, to: from + total }).get(pile)!;
    }),
  );
  const ends = new Set(values ? outermost.values() : []);

  const draw = (some: Bar[], index: number, frame: Frame): Diagram => {
    const [along, up] = isLying ? [frame.y, frame.x] : [frame.x, frame.y];
    const { offset, width } = isGrouped ? slotOf(index, all.length) : slotOf(0, 1);
    const at = (place: PlotValue, shift: number, amount: number): Vector => {
      const [a, b] = [along.share(place) + along.band * (isLying ? -1 : 1) * (offset + shift), up.share(amount)];
      return isLying ? p2(b * frame.width, a * frame.height) : p2(a * frame.width, b * frame.height);
    };
    const half = (width / 2) * (isGrouped ? 0.94 : 1);
    const boxes = some.map(({ place, from, to }) => boxBetween(at(place, -half, from), at(place, half, to), frame));
    const labels = some
      .filter((bar) => ends.has(bar))
      .flatMap(({ place, to }) => {
        const end = at(place, 0, to);
        const way = (isLying ? p2(1, 0) : p2(0, 1)).scale(to < 0 ? -1 : 1);
        return isInside(end, frame)
          ? frame
              .letter(briefly(to))
              .align(way.negate())
              .moveTo(end.add(way.scale(isLying ? 0.3 : 0.05)))
          : [];
      });
    return mconcat([...labels, filled(loops(boxes), frame.colourOf(tracks[index]!.series))]);
  };
  const tops = all.flat().flatMap(({ to }) => to || []);
  // The value of a bar that hangs down must keep clear of the axis.
  const [least, greatest] = extentOf([0, ...tops]);
  if (values && least < 0) tops.push(least - 0.08 * (greatest - least));
  const across: Claim = { ...places, isBanded: true, isDownward: true };
  const length: Claim = { values: tops, label: amounts.label, isPadded: true, isGrounded: true };
  return new Mark({
    x: isLying ? length : across,
    y: isLying ? across : length,
    series: tracks.map((track) => track.series),
    swatch: blockSwatch,
    covers: isGrouped ? ["bars", "grouped bars"] : ["bars"],
    draw: (frame) => mconcat(all.map((some, index) => draw(some, index, frame))),
  });
}
