import { expect, test } from "vitest";
import { commutativeDiagram, square } from "../../../src/index.ts";
import { expectNear } from "../../diagram/near.ts";
import { linesOf } from "../drawn.ts";

const shaftsOf = (d) => linesOf(d).filter(({ outline }) => outline.verbs === "ML");

test("objects stand on a grid, named by their TeX and their cells", () => {
  const d = commutativeDiagram(
    [
      [square(2), square(2)],
      ["", square(2), "x"],
    ],
    [],
    { hSep: 1, vSep: 5 },
  );
  const at = (name) => d.lookupName(name).location;
  expectNear([at([0, 1]).sub(at([0, 0])), at([1, 1]).sub(at([0, 1]))], [3, 0, 0, -7]);
  expectNear(at("x"), at([1, 2]));
});

test("an arrow in a row is level, whatever its objects' heights, and long enough for its label", () => {
  const label = square(7).named("label");
  const d = commutativeDiagram([["A^{2^n}", "p_q"]], [["A^{2^n}", "p_q", { label }]]);
  const [from, to] = shaftsOf(d)[0].points;
  expectNear(from.y, to.y);
  expect(to.x - from.x).toBeGreaterThan(7);
});

test("parallel arrows stand apart, the first above", () => {
  const d = commutativeDiagram(
    [["A", "B"]],
    [
      ["A", "B"],
      ["B", "A"],
    ],
  );
  const [back, forth] = shaftsOf(d)
    .map(({ points }) => points)
    .sort((p, q) => q[0].x - p[0].x);
  expectNear(forth[0].y - back[0].y, 0.45);
});

test("an end must name one cell", () => {
  expect(() => commutativeDiagram([["A", "A"]], [["A", [0, 1]]])).toThrow("[0, 0] or [0, 1]");
  expect(() => commutativeDiagram([["A"]], [["A", "B"]])).toThrow('there is no node "B"');
});
