import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { circle, hcat, mconcat, mempty, square, strutX, unitX, unitY } from "../../../src/index.ts";
import { boxOf, expectNear, times } from "../near.ts";

const at = (x, name) => circle(1).named(name).translateX(x);
const xOf = (d, name) => d.lookupName(name)?.location.x;

test("of equal names, the outermost and then the lowest is found, and withNameAll has them all", () => {
  const both = at(1, "a").atop(at(2, "a"));
  expect([xOf(both, "a"), xOf(both.named("a"), "a")]).toEqual([2, 0]);
  expect(both.withNameAll("a", (parts) => strutX(parts.length)).width).toBe(2);
  expect(both.names()).toEqual([
    [
      "a",
      [
        { x: 2, y: 0 },
        { x: 1, y: 0 },
      ],
    ],
  ]);
});

test("a qualified name is found whole or by its end, but an exact name comes first", () => {
  const d = mconcat([at(1, "x").qualify("p"), at(2, "x").qualify("q").qualify(7)]);
  expect([xOf(d, ["p", "x"]), xOf(d, ["q", "x"]), xOf(d, [7, "q", "x"]), xOf(d, ["7", "q", "x"]), xOf(d, "p")]).toEqual(
    [1, 2, 2, undefined, undefined],
  );
  expect(xOf(at(3, "x").atop(d), "x")).toBe(3);
  expect(xOf(d.qualify("all"), ["all", "p", "x"])).toBe(1);
});

test("localize hides the names inside only", () => {
  expect(
    at(1, "a")
      .localize()
      .named("b")
      .names()
      .map(([name]) => name),
  ).toEqual(["b"]);
});

test("a part is seen through all that was done to the whole, also after an earlier lookup", () => {
  const inner = at(2, "a").lwL(0.1);
  inner.lookupName("a");
  const part = inner.scale(3).fc("red").lookupName("a");
  expectNear(
    [part.location, boxOf(part), part.boundaryFrom(unitY), boxOf(part.rawSub())],
    [6, 0, 3, -3, 9, 3, 6, 3, -1, -1, 1, 1],
  );
  const [{ fill, stroke }] = toScene(part.getSub().frame(2), { width: 10 }).items;
  expectNear([fill.paint.red, stroke.width], [1, 0.3]);
});

test("lookups between additions at either end keep the order of a single search", () => {
  let [searched, fresh] = [mempty, mempty];
  for (let i = 0; i < 200; i++) {
    const grow = (d) => (i % 3 ? d.atop(at(i, i % 7)) : at(i, i % 7).atop(d)).translateY(1);
    [searched, fresh] = [grow(searched), grow(fresh)];
    searched.lookupName(0);
  }
  expect(searched.names()).toEqual(fresh.names());
  expect(times(7, (i) => xOf(searched, i))).toEqual(times(7, (i) => xOf(fresh, i)));
});

test("points and vertices can be named", () => {
  expectNear(mempty.namePoint([1, 2], "p").scale(2).lookupName("p").location, [2, 4]);
  expectNear(
    square(2)
      .path.stroke({ vertexNames: [["a", "b"]] })
      .lookupName("b").location,
    [1, 1],
  );
});

test("an unknown name is an error that lists the near ones", () => {
  const d = hcat([at(0, "start"), at(0, "stars").qualify("sky"), at(0, 1)]);
  expect(() => d.connect("stat", 1)).toThrow(
    'connect: nothing is named "stat"; did you mean "start", ["sky","stars"]?',
  );
  expect(() => d.withName("1", (_, whole) => whole)).toThrow("did you mean 1?");
  expect(() => d.withNames(["nowhere"], (_, whole) => whole)).toThrow('the names are "start", 1, ["sky","stars"]');
  expect(() => mempty.withNameAll("a", () => d)).toThrow("this diagram has no names");
});

test("values combine from the bottom up in any monoid, and a part counts once", () => {
  const list = { empty: [], concat: (a, b) => [...a, ...b] };
  const d = mconcat([circle(1).value([1]), circle(2).atop(circle(2)).value([2]), circle(3)]);
  expect([0, 1.5, 2.5].map((x) => d.sample([x, 0], list))).toEqual([[2, 1], [2], []]);
  expect(d.value([9]).sample([2.5, 0], list)).toEqual([9]);
  expect([d.sample([2.5, 0]), d.sample([4, 0]), d.clearValue().sample([0, 0])]).toEqual([true, false, false]);
});

test("guides mark the origin, envelope, trace and names, and leave the trace alone", () => {
  const d = square(10).translateX(1).named("LT");
  const marks = (shown) =>
    toScene(shown.withEnvelope(square(100)), { width: 100 })
      .items.slice(1)
      .map(({ outline }) => outline);
  expectNear(marks(d.showOrigin())[0].coordinates.slice(0, 2), [50.2, 50]);
  expectNear(marks(d.showEnvelope())[0].coordinates.slice(0, 2), [56, 50]);
  expect(marks(d.showTrace({ points: 7 }))).toHaveLength(7);
  expect(marks(d.showLabels())[0].verbs).toBe("MLLMLML");
  expect(marks(d.showLabels({ label: (name) => hcat(times(name.length, () => square(1))) }))).toHaveLength(2);
  expectNear(d.showOrigin().trace([0, 0], unitX), [-4, 6]);
});
