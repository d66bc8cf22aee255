import { expect, test } from "vitest";
import { sceneToSvg } from "../../../src/backends/svg/index.ts";
import { toScenes } from "../../../src/diagram/to-scene.ts";
import { arrowBetween, circle, deg, hcat, mconcat, rect, renderTree, square, text } from "../../../src/index.ts";
import { withProvenance } from "../../../src/program/runner/provenance.ts";
import { endsOf, isLine } from "../../../src/write/motion/lines.ts";
import { morph } from "../../../src/write/motion/morph.ts";
import { boundsOf, outlineOfMark } from "../../../src/write/motion/pieces.ts";

const ROOM = rect(20, 20).lw("none");

/** What lies between two diagrams at a time, measured in their own units. */
function between(first, second, t) {
  const scenes = toScenes(
    [first, second].map((diagram) => withProvenance(diagram.atop(ROOM))),
    { width: 400 },
  );
  const local = ({ x, y }) => [x / 20 - 10, y / 20 - 10];
  return morph(...scenes)(t).items.map(({ items: marks, opacity }) => {
    const { centre, width, height } = boundsOf(marks.map(outlineOfMark));
    const ends = isLine({ marks }) ? endsOf({ marks }).map(local) : undefined;
    const [{ fill, text }] = marks;
    return { centre: local(centre), size: [width / 20, height / 20], opacity, ends, text, fill: fill?.paint };
  });
}

const near = (...values) => values.map((value) => expect.closeTo(value, 1));
const filled = (pieces) => pieces.filter(({ fill }) => fill);
const dot = (name, place) => circle(1).fc("gold").named(name).translate(place);
const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

test("names change nothing in the still picture", () => {
  const diagram = hcat([dot("a", [0, 0]), text("b").named("b").opacity(0.5)]).connectOutside("a", "b");
  const [plain, labelled] = [diagram, withProvenance(diagram)].map((each) => sceneToSvg(toScenes([each])[0]));
  expect(labelled).toBe(plain);
});

test("a named part glides, scales and recolours", () => {
  const [part] = filled(
    between(square(2).fc("red").named("a"), square(2).scale(2).fc("blue").translate([6, 2]).named("a"), 0.5),
  );
  expect(part).toMatchObject({ centre: near(3, 1), size: near(3, 3), fill: { red: 0.5, blue: 0.5 }, opacity: 1 });
});

test("it turns as a whole without shrinking, whether it is named before or after", () => {
  const pair = hcat([square(2), square(2)])
    .fc("red")
    .centerX();
  for (const turned of [pair.named("a").rotate(deg(90)), pair.rotate(deg(90)).named("a")]) {
    const centres = filled(between(pair.named("a"), turned, 0.5)).map(({ centre }) => centre);
    expect(centres).toEqual([near(Math.SQRT1_2, Math.SQRT1_2), near(-Math.SQRT1_2, -Math.SQRT1_2)]);
  }
});

test("a clock's hand turns about its foot", () => {
  const hand = (angle) => rect(6, 0.2).fc("red").alignL().rotate(deg(angle)).named("hand");
  expect(filled(between(hand(30), hand(150), 0.5))).toMatchObject([{ centre: near(0, 3), size: near(0.2, 6) }]);
});

test("one shape becomes another", () => {
  const pieces = filled(between(square(4).fc("red").named("a"), circle(1).fc("red").named("a"), 0.5));
  expect(pieces).toMatchObject([{ centre: near(0, 0), size: near(3, 3), opacity: 1 }]);
});

test("what has no name stays or fades, and fades along with the part that holds it", () => {
  const still = square(1).fc("red").translate([0, 5]);
  const picture = (word, x) =>
    mconcat([text(word).atop(circle(1)).named("a").translateX(x), still, square(1).fc("red").translate([x, -5])]);
  const pieces = between(picture("o", 0), picture("x", 4), 0.25);
  expect(filled(pieces).map(({ centre, opacity }) => [...centre, opacity])).toEqual([
    near(0, -5, 0.75),
    near(4, -5, 0.25),
    near(0, 5, 1),
  ]);
  const words = pieces.filter(({ text }) => text).map(({ text, centre, opacity }) => [text, centre[0], opacity]);
  expect(words).toEqual([
    ["o", ...near(1, 0.75)],
    ["x", ...near(1, 0.25)],
  ]);
});

test("a name that parts share inside others does not mix them up", () => {
  const card = (name, colour) => square(2).fc(colour).named("face").named(name);
  const [a, b] = [card("a", "red"), card("b", "blue")];
  const pieces = filled(between(hcat([a, b]), hcat([b, a]), 0.25));
  expect(pieces.map(({ centre, fill }) => [centre[0], fill.red])).toEqual([near(0.5, 1), near(1.5, 0)]);
});

test.each([0, 0.25, 0.5, 0.75, 1])("an arrow and its label follow their parts at %d", (t) => {
  const picture = (place) =>
    mconcat([dot("a", [0, 0]), dot("b", place)]).connectOutside("a", "b", { label: text("f") });
  const pieces = between(picture([8, 0]), picture([-2, 8]), t);
  const b = [8 - 10 * t, 8 * t];
  const [arrow, ...others] = pieces.filter(({ ends }) => ends);
  expect(others).toEqual([]);
  expect([distance(arrow.ends[0], [0, 0]), distance(arrow.ends[1], b)]).toEqual(near(1, 1));
  expect(distance(...arrow.ends)).toBeCloseTo(Math.hypot(...b) - 2, 1);
  const labels = pieces.filter(({ text }) => text);
  expect(labels).toMatchObject([{ opacity: 1 }]);
  expect(distance(labels[0].centre, [b[0] / 2, b[1] / 2])).toBeLessThan(1.3);
});

test("a named arrow swings to its new end", () => {
  const picture = (end) => mconcat([arrowBetween([0, 0], end).named("p"), dot("a", [6, 0]), dot("b", [0, 6])]);
  const arrows = between(picture([5, 0]), picture([0, 5]), 0.5).filter(({ ends }) => ends);
  expect(arrows).toMatchObject([{ ends: [near(0, 0), near(2.5, 2.5)], opacity: 1 }]);
});

const fork = (name, ...children) => ({ node: dot(name, [0, 0]), children });

test("every edge of a tree that rotates stays on two nodes", () => {
  const trees = [
    fork("y", fork("x", fork("a"), fork("b")), fork("c")),
    fork("x", fork("a"), fork("y", fork("b"), fork("c"))),
  ];
  const pieces = between(...trees.map((tree) => renderTree(tree, { siblingSep: 3 })), 0.4);
  const edges = pieces.filter(({ ends }) => ends);
  expect(edges.map(({ opacity }) => opacity).sort()).toEqual(near(0.4, 0.6, 1, 1, 1));
  for (const end of edges.flatMap(({ ends }) => ends))
    expect(Math.min(...filled(pieces).map(({ centre }) => distance(centre, end)))).toBeCloseTo(1, 1);
});

test("the edges of a heap stay where they are while two nodes change places", () => {
  const heaps = [fork(1, fork(2), fork(3)), fork(2, fork(1), fork(3))].map((tree) => renderTree(tree));
  const edgesAt = (t) => between(...heaps, t).flatMap(({ ends, opacity }) => (ends ? [[...ends.flat(), opacity]] : []));
  expect(edgesAt(0.5)).toEqual(edgesAt(0).map((edge) => near(...edge)));
  expect(edgesAt(0)).toHaveLength(2);
});

test("a part that is flattened to nothing still gives numbers", () => {
  const [first, second] = toScenes([0, 1].map((size) => withProvenance(square(1).scale(size).named("a").atop(ROOM))));
  expect(sceneToSvg(morph(first, second)(0.5))).not.toContain("NaN");
});
