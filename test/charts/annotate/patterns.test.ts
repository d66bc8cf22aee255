import { expect, test } from "vitest";
import { circle, deg, dotted, hatched, square } from "../../../src/index.ts";
import { boxOf, expectNear } from "../../diagram/near.ts";
import { linesOf, pathCountsByStep } from "../drawn.ts";

test.each([hatched, dotted])("a pattern keeps its shape's envelope, trace, names and steps", (fill) => {
  const d = fill(circle(2).translateX(1).named("disc"));
  expectNear(boxOf(d), [-1, -2, 3, 2]);
  expectNear(d.maxRayTraceP([1, 0], [1, 0]), [3, 0]);
  expect([d.sample([1, 0]), d.sample([2.9, 1.9]), Boolean(d.lookupName("disc"))]).toEqual([true, false, true]);
  expect(pathCountsByStep(fill(circle(2).uncover("2-")))).toEqual([0, 2]);
});

test("hatching lies at whole spacings from the origin, in the colour of lines", () => {
  const [lines] = linesOf(hatched(square(2).translateY(0.2), { spacing: 1, angle: deg(0) }).lc("red"));
  expectNear(
    lines.points.map(({ y }) => y),
    [-1, -1, 0, 0, 1, 1, 2, 2],
  );
  expect(lines.stroke.paint.red).toBe(1);
});

test.each([hatched, dotted])("too fine a pattern is refused", (fill) => {
  expect(() => fill(square(1), { spacing: 1e-9 })).toThrow("the limit is 20000");
});
