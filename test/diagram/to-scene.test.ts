import { describe, expect, test } from "vitest";
import { toScene, toScenes } from "../../src/diagram/to-scene.ts";
import {
  arrow,
  circle,
  fromVertices,
  hcat,
  hrule,
  mempty,
  pointDiagram,
  rect,
  square,
  strutX,
  triangle,
  vrule,
} from "../../src/index.ts";
import { expectNear, points } from "./near.ts";

const canvas = (d, size) => {
  const { width, height } = toScene(d, size);
  return [width, height];
};
const card = rect(4, 2).fc("red").lw("none");

describe("the canvas", () => {
  test.each([
    [{ width: 100 }, [100, 50]],
    [{ height: 100 }, [200, 100]],
    [{ width: 100, height: 100 }, [100, 100]],
    [{ width: 100, height: 100, fit: true }, [100, 50]],
    [{ width: 100, height: 10, fit: true }, [20, 10]],
    [{}, [400, 200]],
  ])("for %j is %j", (size, expected) => expectNear(canvas(card, size), expected));

  test("centres the picture where there is room to spare", () => {
    const [item] = toScene(card.translate([7, 9]), { width: 100, height: 100 }).items;
    expectNear(item.outline.coordinates, [100, 25, 100, 75, 0, 75, 0, 25]);
  });

  test("grows by half of a line at its edge, and not for one that a frame already holds", () => {
    const [item] = toScene(rect(4, 2).lwO(20), { width: 100 }).items;
    expectNear(item.outline.coordinates, [90, 10, 90, 50, 10, 50, 10, 10], 1e-3);
    expectNear(canvas(rect(4, 2).lwO(20).frame(1), { width: 120 }), [120, 80]);
    expectNear(canvas(rect(4, 2).lwL(6), { width: 100 }), [100, 80], 1e-3);
  });

  test("holds miters, caps and curves exactly", () => {
    const aspect = (d) => toScene(d, { width: 1000 }).height / 1000;
    const peak = fromVertices(points(-1, 0, 0, 1, 1, 0)).lwL(0.2);
    const slant = 0.1 * Math.SQRT1_2;
    expectNear(aspect(triangle(1).lwL(0.2)), Math.sqrt(3) / 2, 1e-5);
    expectNear(aspect(peak.lineJoin("bevel")), (1 + 2 * slant) / (2 + 2 * slant), 1e-5);
    expectNear(aspect(peak.lineMiterLimit(1.2)), (1 + 2 * slant) / (2 + 2 * slant), 1e-5);
    expectNear(aspect(peak.lineCap("square")), (1 + 4 * slant) / (2 + 4 * slant), 1e-5);
    expectNear(aspect(peak.lineCap("round").lineJoin("round")), 1.2 / 2.2, 1e-5);
    expectNear(aspect(circle(1).rotateBy(0.1).scaleX(2).lwL(1)), 3 / 5, 1e-3);
  });

  test("finds the widest line among many at its edge", () => {
    const thin = square(1).lwG(0.1);
    expectNear(canvas(hcat([thin, thin, square(1).lwG(1), thin, thin]), { width: 51 }), [51, 20], 1e-3);
  });

  test("holds an arrowhead", () => {
    expectNear(canvas(arrow(1, { arrowHead: square(1), headLength: 20 }), { width: 100 }), [100, 20], 1e-3);
  });

  test("does not grow for what was cropped or clipped on purpose", () => {
    expectNear(canvas(circle(5).lwO(9).withEnvelope(card), { width: 100 }), [100, 50]);
    expectNear(canvas(card.path.stroke().lwO(9).clipTo(card), { width: 100 }), [100, 50]);
  });

  test("copes with pictures that have no width or height", () => {
    expectNear(canvas(mempty, { width: 100 }), [100, 1]);
    expectNear(canvas(pointDiagram([3, 3]), {}), [1, 1]);
    expectNear(canvas(strutX(1), { width: 100 }), [100, 1]);
    expectNear(canvas(hrule(1), { width: 1000 }), [1000, 4]);
    expectNear(canvas(vrule(1).lwO(2), { width: 100 }), [100, 100]);
    expectNear(canvas(hrule(1).rotateBy(0.1).rotateBy(0.15).lwO(2), {}), [2, 400], 1e-3);
  });

  test("keeps its size when the lines are wider than it is", () => {
    const { width, items } = toScene(square(1).lwO(500), { width: 100 });
    expect(width).toBe(100);
    expect(items[0].outline.coordinates.every(Number.isFinite)).toBe(true);
  });

  test("refuses a size that is not positive", () => {
    expect(() => toScene(card, { width: 0 })).toThrow("width: expected a number above 0");
  });
});

test("several diagrams share one scale, origin and canvas", () => {
  const [small, large] = toScenes([card.scale(0.5), card], { width: 100 });
  expect([small.width, small.height]).toEqual([large.width, large.height]);
  expectNear(small.items[0].outline.coordinates.slice(0, 2), [75, 12.5]);
});

test("a scene is plain data, painted bottom first, with groups only for effects", () => {
  const scene = toScene(hcat([card.uncover("2-"), card.href("page.html"), card.opacityGroup(0.5), card]));
  expect(structuredClone(scene)).toEqual(scene);
  expect(scene.items).toMatchObject([
    { kind: "path" },
    { opacity: 0.5 },
    { link: "page.html" },
    { steps: [{ from: 2 }] },
  ]);
});
