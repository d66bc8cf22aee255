const hundred = Array.from({ length: 100 }, (_, index) => index);
const cell = (x: number, y: number): Diagram => circle(1).fc((x + y) % 2 === 0 ? "teal" : "gold");

export const main = mainWith(vcat(hundred.map((y) => hcat(hundred.map((x) => cell(x, y))))));
