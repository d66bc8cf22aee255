import { type Column, keyOf, type PlotValue } from "../data.ts";

/** The sum of the amounts at each place, by the place's key. */
export function totalsOf(
  places: Column,
  amounts: readonly (number | undefined)[],
): Map<string | number, { place: PlotValue; total: number }> {
  const totals = new Map<string | number, { place: PlotValue; total: number }>();
  places.forEach((place, i) => {
    if (place === undefined || amounts[i] === undefined) return;
    totals.set(keyOf(place), { place, total: (totals.get(keyOf(place))?.total ?? 0) + amounts[i] });
  });
  return totals;
}
