const random = seededRandom(1);
const many = <T>(make: (index: number) => T): T[] => Array.from({ length: 100_000 }, (_, index) => make(index));

function walk(): number[] {
  let height = 0;
  return many(() => {
    height += random.normal();
    return height;
  });
}

const cells = (): number[][] =>
  Array.from({ length: 316 }, (_, j) => Array.from({ length: 316 }, (_, i) => Math.sin((i * j) / 3000) + random()));

export const main = mainWith({
  dots: () => plot(plot.dots(many(() => [random.normal(), random.normal()]))),
  line: () => plot(plot.line(walk())),
  histogram: () => plot(plot.histogram(many(() => random.normal()))),
  heat: () => plot(plot.heat(cells())),
});
