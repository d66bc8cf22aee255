const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const pictures: Record<string, (count: number) => Diagram> = {
  shapes(count) {
    const row = (y: number): Diagram => hcat(upTo(1000).map((x) => circle(1 + Math.sin(x * y) / 9).fc("teal")));
    return vcat(upTo(count / 1000).map(row));
  },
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
