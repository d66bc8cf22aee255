/** How many items two versions share at their start, and then how many of the rest at their end. */
export function commonEnds<Item>(before: ArrayLike<Item>, after: ArrayLike<Item>): [head: number, tail: number] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return [head, tail];
}
