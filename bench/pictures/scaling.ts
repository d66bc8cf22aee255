const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const colour = (index: number): string => `#${(index * 16).toString(16).padStart(6, "0")}`;
const distinct = (index: number): Diagram => {
  const size = 1 + Math.sin(index) / 9;
  return [circle, triangle, square, hexagon][index % 4](size).fc(colour(index));
};
const slice = (index: number): Diagram => wedge(1, unitX, rad(1 + Math.sin(index) / 2)).fc(colour(index));
const place = (index: number): [number, number] => [3 * (index % 1000), 3 * Math.floor(index / 1000)];
const fold = (count: number, add: (whole: Diagram, next: Diagram, index: number) => Diagram): Diagram =>
  upTo(count).reduce((whole, index) => add(whole, distinct(index), index), mempty);

const pictures: Record<string, (count: number) => Diagram> = {
  shapes(count) {
    const row = (y: number): Diagram => hcat(upTo(1000).map((x) => circle(1 + Math.sin(x * y) / 9).fc("teal")));
    return vcat(upTo(count / 1000).map(row));
  },
  rows: (count) => vcat(upTo(count / 1000).map((y) => hcat(upTo(1000).map((x) => distinct(1000 * y + x))))),
  row: (count) => hcat(upTo(count).map(distinct)),
  position: (count) => position(upTo(count).map((index) => [place(index), distinct(index)])),
  outlines: (count) => position(upTo(count).map((index) => [place(index), slice(index)])),
  atop: (count) => fold(count, (whole, next, index) => whole.atop(next.translate(place(index)))),
  beside: (count) => fold(count, (whole, next) => whole.beside(unitX, next)),
  wedges: (count) => upTo(count).reduce((whole, index) => whole.beside(unitX, slice(index)), mempty),
  turning: (count) => fold(count, (whole, next) => whole.rotate(rad(1)).beside(unitX, next)),
  spiral: (count) => fold(count, (whole, next, index) => whole.beside(angleV(rad(index / 100)), next).frame(0.1)),
  padded: (count) => fold(count, (whole, next) => whole.padX(1.00001).beside([1, 1], next)),
  snug: (count) => fold(count, (whole, next) => whole.snugR().atop(next.snugL())),
  appends: (count) =>
    hcat(upTo(count / 2).map(distinct)).appends(upTo(count / 2).map((index) => [angleV(rad(index)), distinct(index)])),
  arrows(count) {
    const node = (index: number): Diagram =>
      circle(1)
        .named(index)
        .translate([4 * (index % 100), 4 * Math.floor(index / 100)]);
    return upTo(count - 1).reduce(
      (graph, index) => graph.connectOutside(index, index + 1),
      mconcat(upTo(count).map(node)),
    );
  },
  trail(count) {
    const step = (index: number): Trail => trailFromOffsets([[Math.cos(index ** 1.5), Math.sin(index ** 1.5)]]);
    return upTo(count)
      .reduce((trail, index) => trail.concat(step(index)), trailFromOffsets([]))
      .stroke();
  },
};

export async function main([name, count]: string[]): Promise<void> {
  await renderFile("out.svg", pictures[name](Number(count)), { width: 1000 });
}
