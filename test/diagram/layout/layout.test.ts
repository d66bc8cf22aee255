import { describe, expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import {
  arrowBetween,
  atPoints,
  boundingRect,
  centerPoint,
  circle,
  composeAligned,
  fromCorners,
  gridCat,
  hcat,
  hrule,
  hsep,
  mempty,
  position,
  rect,
  renderTree,
  square,
  strutX,
  table,
  text,
  triangle,
  unitX,
} from "../../../src/index.ts";
import { boxOf, expectNear, points, times } from "../near.ts";

const box = rect(4, 2);
const cell = (name, width, height) => rect(width, height).named(name);
const placesOf = (d, names) => [...names].map((name) => d.lookupName(name).location);

test.each([
  ["alignTR", box.alignTR(), [-4, -2, 0, 0]],
  ["alignBL", box.alignBL(), [0, 0, 4, 2]],
  ["snugR", triangle(3).snugR(), [-2.5, -Math.sqrt(0.75), 0.5, Math.sqrt(3)]],
  ["pad", box.alignL().pad(2), [0, -2, 8, 2]],
  ["frame", box.frame(1).scaleX(2), [-6, -2, 6, 2]],
  ["extrude", box.extrudeTop(1).extrudeLeft(-1), [-1, -1, 2, 2]],
  ["intrudeEnvelope", box.intrudeEnvelope([1, 0]), [-2, -1, 1, 1]],
  ["rectEnvelope", box.rectEnvelope([1, 1], [2, 3]), [1, 1, 3, 4]],
  ["bgFrame", box.bgFrame(1, "red"), [-3, -2, 3, 2]],
  ["scaleToY", box.scaleToY(6), [-2, -3, 2, 3]],
  ["scaleUToX", box.scaleUToX(2), [-1, -0.5, 1, 0.5]],
  ["sized", box.sized({ width: 8, height: 1 }), [-1, -0.5, 1, 0.5]],
  ["sizedAs", box.sizedAs(square(8)), [-4, -2, 4, 2]],
  ["boxFit", circle(1).boxFit(fromCorners([1, 2], [3, 9])), [1, 2, 3, 9]],
  ["juxtapose", box.juxtapose([5, 0], square(2)), [2, -1, 4, 1]],
  [
    "position",
    position([
      [[1, 1], box],
      [[0, -3], square(2)],
    ]),
    [-1, -4, 3, 2],
  ],
  ["atPoints", atPoints(points(0, 0, 5, 0), square(2)), [-1, -1, 6, 1]],
  ["composeAligned", composeAligned((d) => d.alignT(), hcat, [box, square(6)]), [-2, -5, 8, 1]],
  ["scaling to nothing", hcat([box.scale(0), square(2)]), [0, -1, 2, 1]],
  ["an empty envelope", mempty.frame(1).pad(2).scale(0).bg("red"), []],
])("%s", (_, d, expected) => expectNear(boxOf(d), expected));

test("an empty diagram in a row takes a gap or not, as in Haskell", () => {
  const unit = square(1);
  expect([hsep(1, [unit, mempty, unit]).width, hsep(1, [mempty, unit, unit, mempty, unit]).width]).toEqual([3, 5]);
});

test("a background is painted first, has no line, and is not inside", () => {
  const d = circle(1).bg("red").lw("thick");
  expect(toScene(d).items.map(({ fill, stroke }) => [!!fill, !!stroke])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(d.sample([0.9, 0.9])).toBe(false);
});

test("boundingRect holds local line widths only when asked to, and no other kind", () => {
  const lineWidths = true;
  expectNear(boxOf(boundingRect(box.lwL(1))), [-2, -1, 2, 1]);
  expectNear(boxOf(boundingRect(box.lwL(1).scale(2), { lineWidths })), [-5, -3, 5, 3]);
  expectNear(boxOf(boundingRect(hrule(2).lwL(1).atop(strutX(9)), { lineWidths })), [-4.5, -0.5, 4.5, 0.5]);
  expectNear(boxOf(boundingRect(box.lw("thick"), { lineWidths })), [-2, -1, 2, 1]);
  expect(boxOf(boundingRect(mempty))).toEqual([]);
});

describe("tables", () => {
  const rows = [[cell("a", 4, 1), cell("b", 1, 3)], [cell("c", 2, 2), undefined], [cell("d", 1, 1)]];

  test("give each column and row the room that its largest cell needs", () => {
    const d = table(rows, { sep: 1 });
    expectNear(boxOf(d), [-3, -4, 3, 4]);
    expectNear(placesOf(d, "abcd"), points(-1, 2.5, 2.5, 2.5, -1, -1, -1, -3.5));
  });

  test("align by edge or by origin", () => {
    expectNear(placesOf(table(rows, { align: ["right"], valign: "top" }), "ac"), points(-0.5, 2.5, 0.5, -1));
    const d = table([[cell("a", 2, 1).alignL()], [cell("b", 4, 1).alignR()]], { align: "origin" });
    expectNear([d.width, placesOf(d, "ab")], [6, points(2, 0.5, -1, -0.5)]);
  });

  test("draw rules down the middle of the gaps", () => {
    expectNear(table(rows, { sep: 1, rules: true }).trace([0, 4.2], unitX), [-3.5, 1.5, 3.5]);
    const heights = (rules) => table(rows, { sep: 1, rules }).trace([3.2, 0], [0, 1]);
    expectNear([heights("rows"), heights("header")], [-4.5, -2.5, 0.5, 4.5, -4.5, 0.5, 4.5]);
  });

  test("keep cells clear of their rules", () => {
    expectNear(table([[rect(4, 2), rect(1, 3)]], { rules: true }).size, [7, 4]);
  });

  test("of one cell size are grids", () => {
    const d = gridCat(times(5, (i) => cell(`${i}`, i + 1, 1)));
    expectNear([d.size, placesOf(d, "024")], [[15, 2], points(-5, 0.5, 5, 0.5, 0, -0.5)]);
    expect(boxOf(gridCat([]))).toEqual([]);
  });
});

describe("trees", () => {
  const tree = {
    node: cell("r", 2, 2),
    children: [cell("a", 6, 1), { node: cell("b", 2, 3), children: [cell("c", 1, 1)] }],
  };

  test("keep nodes of any size apart, with parents over their children", () => {
    expectNear(placesOf(renderTree(tree), "rabc"), points(0, 0, -2.5, -3.5, 2.5, -3.5, 2.5, -6.5));
    expectNear(placesOf(renderTree(tree, { direction: unitX, levelSep: 2 }), "ab"), points(6, 1.5, 6, -1.5));
  });

  test("draw edges from boundary to boundary", () => {
    const edges = [];
    renderTree(tree, { edge: (from, to) => edges.push([from, to]) && arrowBetween(from, to) });
    expectNear(edges.at(-1), points(2.5, -5, 2.5, -6));
  });

  test("stop edges short of bare text, at the side that faces the other end", () => {
    const [leaf, edges] = [text("a long leaf"), []];
    const edge = (from, to) => edges.push(to) && arrowBetween(from, to);
    const drawn = renderTree({ node: square(2), children: [leaf.named("a"), square(9)] }, { direction: unitX, edge });
    const part = drawn.lookupName("a");
    expectNear(edges[0], [part.extentX()[0] - Math.min(1, leaf.height) / 6, centerPoint(part).y]);
  });

  test("may be deep", () => {
    const vine = times(20_000, () => square(1)).reduce((child, node) => ({ node, children: [child] }));
    expectNear(renderTree(vine).height, 39_999);
  });
});
