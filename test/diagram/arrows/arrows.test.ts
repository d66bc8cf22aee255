import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import {
  arrow,
  arrowAt,
  arrowBetween,
  arrowFromLocatedTrail,
  arrowV,
  atPoints,
  circle,
  deg,
  fromVertices,
  local,
  r2,
  rect,
  square,
  unitX,
  unitY,
} from "../../../src/index.ts";
import { boxOf, expectNear, points, times } from "../near.ts";

/** What is drawn, bottom first, at one output unit to one, with each item's points in the diagram's coordinates. */
function partsOf(d) {
  return toScene(d.withEnvelope(square(1000)), { width: 1000 }).items.map((item) => {
    const c = item.outline?.coordinates ?? [];
    return { ...item, points: times(c.length / 2, (i) => r2(c[2 * i] - 500, c[2 * i + 1] - 500)) };
  });
}
const wedgeHead = { arrowHead: fromVertices(points(0, 0, -2, 1, -2, -1), { closed: true }), headLength: 10 };
const pair = atPoints(points(0, 0, 100, 0), [circle(10).named("a"), circle(20).named("b")]);
/** The first point of the shaft and the point of the head. */
const endsOf = (d) =>
  partsOf(d)
    .slice(-2)
    .map((part) => part.points[0]);

test("the envelope is that of the shaft", () => {
  for (const same of [arrowBetween([0, 0], [3, 4]), arrowAt([3, 4], [-3, -4]), arrowV([3, 4])])
    expectNear(boxOf(same), [0, 0, 3, 4]);
  expectNear(boxOf(arrow(2, { bend: deg(90) })), [0, 0, 2, 1]);
  expectNear(boxOf(arrow(4, { arrowShaft: fromVertices(points(0, 0, 1, 1, 0, 2)) })), [0, -2, 4, 0]);
});

test("a head has its point at the end, and the shaft stops inside it", () => {
  const [shaft, head] = partsOf(arrow(100, wedgeHead));
  expectNear(head.points, points(100, 0, 90, 5, 90, -5));
  expectNear(shaft.points, points(0, 0, 91.5, 0));
});

test("a head keeps its size, shape and joint under uneven scaling", () => {
  const [shaft, head] = partsOf(arrowV([1, 1], wedgeHead).scaleX(30).scaleY(40));
  expectNear(head.points, points(30, 40, 20, 35, 28, 29));
  expectNear(shaft.points[1], [30 - 8.5 * 0.6, 40 - 8.5 * 0.8]);
});

test("on a bent shaft the head points along the curve", () => {
  const [, { points: corners }] = partsOf(
    arrow(2, { ...wedgeHead, bend: deg(90) })
      .scaleX(50)
      .scaleY(400),
  );
  expectNear(corners[0].sub(corners[1].lerp(corners[2], 0.5)), [0, -10], 0.05);
});

test("tails point backwards, gaps shorten both ends, and local lengths scale", () => {
  const options = { arrowHead: "tri", arrowTail: "tri", lengths: local(5), tailGap: 3, headGap: 7 };
  const [, tail, head] = partsOf(arrow(50, options).scale(2));
  expectNear([tail.points[0], tail.points[1].x, head.points[0], head.points[1].x], [[3, 0], 13, [93, 0], 83]);
});

test.each(["dart", "halfDart", "tri", "spike", "thorn", "diamond", "dot", "block", "quill", "vee", "bar"])(
  "the %s head ends where the arrow does",
  (arrowHead) => {
    const [, head] = partsOf(arrow(100, { arrowHead }));
    expectNear(Math.max(...head.points.map(({ x }) => x)), 100);
  },
);

test("a head shrinks to fit a short arrow, and an arrow of no length is not drawn", () => {
  expect(Math.min(...partsOf(arrow(2, wedgeHead))[1].points.map(({ x }) => x))).toBeGreaterThan(0);
  expect(partsOf(arrow(0))).toEqual([]);
  expect(partsOf(arrow(5, { gaps: 3 }))).toEqual([]);
});

test("heads take the line's colour unless they have a style of their own", () => {
  const [shaft, tail, head] = partsOf(
    arrow(200, { arrowTail: "dot", headStyle: (part) => part.fc("lime"), shaftStyle: (part) => part.lwO(2) })
      .lc("red")
      .fc("blue"),
  );
  expect([shaft.stroke.width, tail.fill.paint.red, head.fill.paint.green, head.stroke]).toEqual([2, 1, 1, undefined]);
});

test("a translucent arrow fades as one", () => {
  expect(partsOf(arrow(100).opacity(0.5))).toMatchObject([
    { opacity: 0.5, items: [{ stroke: { paint: { alpha: 1 } } }, {}] },
  ]);
});

test("connecting joins origins, boundaries, or chosen sides", () => {
  expectNear(endsOf(pair.connect("a", "b")), points(0, 0, 100, 0));
  expectNear(endsOf(pair.connectOutside("a", "b")), points(10, 0, 80, 0));
  expectNear(endsOf(pair.connectOutside("a", "b", { bend: deg(90) })), points(0, 10, 100, 20));
  expectNear(endsOf(pair.connectPerim("a", "b", deg(-90), unitX)), points(0, -10, 120, 0));
});

test("an arrow from a part to itself loops on the chosen side", () => {
  const looped = pair.connectOutside("b", "b", { loop: unitX });
  expectNear(
    endsOf(looped).map((end) => end.distance([100, 0])),
    [20, 20],
    0.01,
  );
  expect(looped.extent(unitX)[1]).toBeGreaterThan(130);
  expectNear(looped.extent(unitY), [-20, 20]);
});

test("an arrow follows a loop all the way round", () => {
  expectNear(endsOf(arrowFromLocatedTrail(circle(100))), points(100, 0, 100, 0));
});

test("a label is set clear of the shaft, and outside a bend", () => {
  const label = square(2).alignBL().named("label");
  const placed = (options) => boxOf(arrow(10, { label, labelGap: 1, ...options }).lookupName("label"));
  expectNear(placed({}), [4, 1, 6, 3]);
  expectNear(placed({ labelSide: "right", labelAt: 0.2 }), [1, -3, 3, -1]);
  expectNear(placed({ labelSide: "over" }), [4, -1, 6, 1]);
  expectNear(placed({ bend: deg(-90) }), [4, -8, 6, -6], 1e-6);
});

test("options that cannot work are refused", () => {
  expect(() => arrow(1, { arrowShaft: circle(1) })).toThrow("an arrowShaft whose ends differ");
  expect(() => arrow(1, { bend: deg(180) })).toThrow("less than 180 degrees");
  expect(() => arrow(1, { headStyle: (part) => part.scale(2) })).toThrow("to set only colours");
  expect(() => pair.connect("a", "b", { label: "f" })).toThrow("write text(…) for a label");
});

test("a label over the shaft breaks it", () => {
  const [shaft] = partsOf(arrow(100, { arrowHead: "none", label: rect(20, 6), labelSide: "over" }));
  expectNear(shaft.points, points(0, 0, 39, 0, 61, 0, 100, 0), 1e-6);
});

test("a loop on the short side of a box stands on that side", () => {
  const looped = rect(80, 20).named("a").connectOutside("a", "a", { loop: unitX, arrowHead: "none" });
  const shaft = partsOf(looped).at(-1).points;
  expectNear([shaft[0], shaft.at(-1)], points(40, 5, 40, -5), 1e-6);
});
