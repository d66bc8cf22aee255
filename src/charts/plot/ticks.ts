// Which values get a tick, and how their labels are kept apart.
import type { Diagram } from "../../diagram/diagram.ts";
import { deg } from "../../geometry/angle.ts";
import { callable, listOf, whole } from "../../geometry/arguments.ts";
import { loadD3 } from "./assets/load.ts";
import { extentOf, type PlotValue, toValue } from "./data.ts";
import type { Letterer, Words } from "./lettering.ts";
import type { Scale } from "./scale.ts";
import { numberWords, piWords, timeWords, unevenWords } from "./tick-words.ts";

export interface TickOptions {
  /** About how many ticks, or their values. */
  readonly ticks?: number | readonly PlotValue[];
  /** Spells the value at a tick. */
  format?(value: PlotValue): Words;
}

export interface Tick {
  /** Its distance along the axis. */
  readonly at: number;
  /** With its origin at the point that faces the tick. */
  readonly label: Diagram;
}

export interface Ruler {
  readonly scale: Scale;
  readonly length: number;
  readonly side: "bottom" | "left" | "right";
  readonly letter: Letterer;
}

const SLANT = 45;

export function ticksOf(ruler: Ruler, wishes: TickOptions): Tick[] {
  const { scale, length, side, letter } = ruler;
  const isLevel = side === "bottom";
  const face = (label: Diagram): Diagram =>
    isLevel ? label.alignT() : side === "left" ? label.alignR() : label.alignL();
  const labelled = (values: readonly PlotValue[], set: (words: Words) => Diagram): Tick[] =>
    wordsFor(scale, values, wishes)
      .map((words, i) => ({ at: length * scale.share(values[i]!), label: set(words) }))
      .sort((a, b) => a.at - b.at);
  const plain = (words: Words): Diagram => face(letter(words));

  const choices = choicesOf(ruler, wishes.ticks);
  for (const values of choices) {
    if (values.length > 2 * length) continue;
    const ticks = labelled(values, plain);
    if (areApart(ticks, isLevel)) return ticks;
  }
  const values = choices.at(-1) ?? [];
  const everyNth = (n: number): PlotValue[] => values.filter((_, i) => i % n === 0);
  if (isLevel && typeof values[0] === "string") {
    const wrapped = labelled(values, (words) => face(letter(words, Math.max(1, length / values.length - 0.6))));
    if (areApart(wrapped, true) && wrapped.every(({ label }) => label.height < 4)) return wrapped;
    // Slanted labels are parallel lines of text, and need room only for their height.
    const slanted = (n: number): Tick[] =>
      labelled(everyNth(n), (words) => letter(words, length / values.length > 3 ? 7 : undefined).alignR());
    for (let n = Math.ceil(values.length / length); ; n++) {
      const ticks = slanted(n);
      if (
        !areApart(
          ticks.map(({ at, label }) => ({ at: at * deg(SLANT).sin, label })),
          false,
        )
      )
        continue;
      return ticks.map(({ at, label }) => ({ at, label: label.rotate(deg(SLANT)).translateY(-0.3) }));
    }
  }
  for (let n = Math.max(2, Math.floor(values.length / length)); ; n++) {
    const ticks = labelled(everyNth(n), plain);
    if (areApart(ticks, isLevel)) return ticks;
  }
}

/** A line of text is higher than its letters, so labels above one another may overlap a little. */
function areApart(ticks: readonly Tick[], isLevel: boolean): boolean {
  const reach = ({ label }: Tick): number => (isLevel ? label.width + 0.6 : label.height - 0.1) / 2;
  return ticks.slice(1).every((tick, i) => tick.at - ticks[i]!.at >= reach(tick) + reach(ticks[i]!));
}

function wordsFor(scale: Scale, values: readonly PlotValue[], wishes: TickOptions): Words[] {
  const isTime = scale.kind === "time" || values[0] instanceof Date;
  const numbers = values.map((value) =>
    typeof value === "string" && isTime ? Math.round(scale.numberAt(scale.share(value))) : +value,
  );
  const { format } = wishes;
  if (format) return values.map((value, i) => callable("plot: format", format)(isTime ? new Date(numbers[i]!) : value));
  if (isTime) return timeWords(numbers);
  if (values.some((value) => typeof value === "string")) return values.map(String);
  if (isInRadians(scale.ends) && areQuartersOfPi(numbers)) return numbers.map(piWords);
  return scale.kind === "linear" ? numberWords(numbers) : unevenWords(numbers);
}

const areQuartersOfPi = (values: readonly number[]): boolean =>
  values.every((value) => Math.abs((4 * value) / Math.PI - Math.round((4 * value) / Math.PI)) < 1e-9);
const isInRadians = (ends: readonly number[]): boolean =>
  areQuartersOfPi(ends) && Math.abs(ends[1]! - ends[0]!) > 1 && ends.every((end) => Math.abs(end) < 1000);

/** Sets of values that would do as ticks, the fullest first. */
function choicesOf({ scale, length, side }: Ruler, wish: TickOptions["ticks"]): (readonly PlotValue[])[] {
  if (typeof wish === "object") {
    return [listOf("plot: ticks", wish, toValue).filter((value) => Math.abs(scale.share(value) - 0.5) < 0.5 + 1e-9)];
  }
  const most =
    wish === undefined
      ? Math.max(2, Math.round(length / (side === "bottom" ? 5 : 3.1)))
      : whole("plot: ticks", wish, 0, 1000);
  if (most === 0) return [[]];
  if (scale.kind === "category") return [scale.categories];
  const counted = (count: number): number[] => roundValues(scale, count);
  const choices = Array.from({ length: most }, (_, i) => counted(most - i)).filter((values) => values.length > 1);
  return choices.length > 0
    ? choices
    : [[2, 3, 5].map((n) => counted(n * most)).find((values) => values.length > 1) ?? scale.ends];
}

function roundValues({ kind, ends, isWhole }: Scale, count: number): number[] {
  const { scaleUtc, ticks } = loadD3();
  const [least, greatest] = extentOf(ends);
  if (kind === "time") return scaleUtc().domain([least, greatest]).ticks(count).map(Number);
  if (kind === "log" && greatest / least > 8) {
    const fine = decadeSteps(ends, [1, 2, 5]);
    if (fine.length <= count + 2) return fine;
    const powers = decadeSteps(ends, [1]);
    const stride = Math.ceil(powers.length / (count + 3));
    return powers.filter((power) => Math.round(Math.log10(power)) % stride === 0);
  }
  if (kind === "linear" && isInRadians(ends)) {
    const step =
      (Math.PI / 4) * 2 ** Math.max(0, Math.ceil(Math.log2((greatest - least) / (count + 1) / (Math.PI / 4))));
    const [first, last] = [Math.ceil(least / step - 1e-9), Math.floor(greatest / step + 1e-9)];
    return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  }
  const values = ticks(least, greatest, count);
  const wholes = values.filter(Number.isInteger);
  return isWhole && wholes.length > 2 ? wholes : values;
}

/** These multiples of each power of ten, between two ends. */
export function decadeSteps(ends: readonly number[], multiples: readonly number[]): number[] {
  const [least, greatest] = extentOf(ends);
  const first = Math.floor(Math.log10(least));
  return Array.from({ length: Math.ceil(Math.log10(greatest)) - first + 1 }, (_, i) => first + i)
    .flatMap((exponent) => multiples.map((multiple) => Number(`${multiple}e${exponent}`)))
    .filter((value) => value >= least * (1 - 1e-9) && value <= greatest * (1 + 1e-9));
}
