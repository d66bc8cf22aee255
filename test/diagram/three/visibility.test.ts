import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { outlineContains } from "../../../src/geometry/outline.ts";
import * as lit from "../../../src/index.ts";

const { cuboid, fromVertices3, mconcat3, orthographicCamera, perspectiveCamera, polyhedron, r3, sphere } = lit;
const fromAbove = orthographicCamera({ from: [0, 0, 1] });

/** The items of the picture, in the picture's own coordinates. */
function itemsOf(diagram, camera) {
  const { items } = toScene(diagram.project(camera).withEnvelope(lit.square(200)), { width: 200 });
  return items.map((item) => {
    const coordinates = item.outline.coordinates.map((value) => value - 100);
    return { ...item, outline: { ...item.outline, coordinates } };
  });
}
const facesOf = (...view) => itemsOf(...view).filter((item) => item.fill);
const linesOf = (...view) => itemsOf(...view).filter((item) => !item.fill);
const topFaceAt = (faces, x, y) => faces.findLast((face) => outlineContains(face.outline, lit.r2(x, y)));

function lengthOf({ outline: { verbs, coordinates: c } }) {
  const step = (i) => Math.hypot(c[2 * i] - c[2 * i - 2], c[2 * i + 1] - c[2 * i - 1]);
  return [...verbs].reduce((sum, verb, i) => sum + (verb === "L" ? step(i) : 0), 0);
}

const tile = polyhedron([
  [
    [-1, -1, 0],
    [1, -1, 0],
    [1, 1, 0],
    [-1, 1, 0],
  ],
]).lw("none");

describe("a curve on a curved surface", () => {
  const ring = (radius, z) => lit.curve3((t) => [radius * Math.cos(t), radius * Math.sin(t), z], { t: [0, lit.tau] });
  const shownOf = (curve, solid) =>
    linesOf(mconcat3([curve.lc("red"), solid]), fromAbove)
      .filter(({ stroke }) => stroke.paint.red === 1)
      .reduce((sum, line) => sum + lengthOf(line), 0);
  const bowl = (grid) => lit.surface((x, y) => [x, y, (x * x + y * y) / 5], { u: [-2, 2], v: [-2, 2], grid });

  test.each([true, false])("shows whole, though flat faces pass over it (grid: %s)", (grid) => {
    expect(shownOf(ring(1, 0.2), bowl(grid))).toBeCloseTo(lit.tau, 1);
  });

  test("is hidden when it lies under the surface, or on the far side", () => {
    expect(shownOf(ring(1, 0.15), bowl(true))).toBe(0);
    expect(shownOf(ring(0.6, 0.8), sphere(1))).toBeCloseTo(0.6 * lit.tau, 1);
    expect(shownOf(ring(0.6, -0.8), sphere(1))).toBe(0);
  });
});

describe("faces", () => {
  /** How far along a ray it meets a triangle, by Möller and Trumbore's method. */
  function distanceTo([a, b, c], eye, ray) {
    const [ab, ac, offset] = [b.sub(a), c.sub(a), eye.sub(a)];
    const volume = ab.dot(ray.cross(ac));
    const [u, v] = [offset.dot(ray.cross(ac)) / volume, ray.dot(offset.cross(ab)) / volume];
    return u >= 0 && v >= 0 && u + v <= 1 ? ac.dot(offset.cross(ab)) / volume : Infinity;
  }

  test("among triangles that pierce one another, the one on top is the one that a ray meets first", () => {
    const coordinate = fc.noBias(fc.integer({ min: -5000, max: 5000 })).map((n) => n / 1000);
    const corner = fc.tuple(coordinate, coordinate, coordinate).map((xyz) => r3(xyz));
    const triangles = fc.array(fc.tuple(corner, corner, corner), { minLength: 6, maxLength: 14 });
    const eye = r3(0, 0, 15);
    const property = fc.property(triangles, (list) => {
      // Shading changes colours, so each is known by its opacity.
      const all = mconcat3(list.map((corners, i) => polyhedron([corners]).opacity((i + 1) / 100)));
      const faces = facesOf(all, perspectiveCamera({ from: eye }));
      for (let x = -4.01; x < 4; x += 0.61) {
        for (let y = -4.02; y < 4; y += 0.59) {
          const distances = list.map((corners) => distanceTo(corners, eye, r3(x, y, 0).sub(eye)));
          const nearest = Math.min(...distances);
          const shown = Math.round((topFaceAt(faces, x, y)?.fill.paint.alpha ?? 0) * 100) - 1;
          expect(shown).toBe(nearest === Infinity ? -1 : distances.indexOf(nearest));
        }
      }
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test("a small thing at the far end of a large floor stands on it", () => {
    const ball = sphere().translate([-30, 0, 1]).fc("red");
    const camera = orthographicCamera({ from: [1, 0, 1] });
    const { x, y } = camera.project([-30, 0.01, 1]);
    const faces = facesOf(ball.atop(tile.scale(40).fc("blue")), camera);
    expect(topFaceAt(faces, x, y).fill.paint.red).toBeGreaterThan(0.6);
    expect(faces).toHaveLength(facesOf(ball, camera).length + 1);
  });

  test("in one plane the first is on top", () => {
    const [red, blue] = [tile.fc("red"), tile.scale(2).fc("blue")];
    expect(topFaceAt(facesOf(red.atop(blue), fromAbove), 0, 0).fill.paint.red).toBeGreaterThan(0.6);
    expect(topFaceAt(facesOf(blue.atop(red), fromAbove), 0, 0).fill.paint.blue).toBeGreaterThan(0.6);
  });

  test("an opaque cube shows three faces, also when mirrored, and a clear one six", () => {
    const cube = cuboid(1, 1, 1);
    const outlines = (solid) => facesOf(solid).map((face) => face.outline.coordinates.map((n) => n.toFixed(6)).sort());
    expect(outlines(cube)).toHaveLength(3);
    expect(outlines(cube.scaleX(-1)).sort()).toEqual(outlines(cube).sort());
    expect(outlines(cube.opacity(0.5))).toHaveLength(6);
  });

  test("a face is brighter the more it faces the light", () => {
    const tone = (light) => toScene(tile.fc("gray").project(fromAbove, { light })).items[0].fill.paint.green;
    expect(tone([0, 0, 1])).toBeGreaterThan(tone([1, 0, 1]));
    expect(tone([1, 0, 1])).toBeGreaterThan(tone([1, 0, 0]));
  });
});

describe("lines", () => {
  const under = fromVertices3([
    [-3, 0, -1],
    [3, 0, -1],
  ]);

  test("an isometric cube shows nine edges, and hides three", () => {
    const lines = linesOf(cuboid(1, 1, 1).dashHidden(), orthographicCamera({ from: [1, 1, 1] }));
    const edges = lines.map((line) => [line.stroke.dashes.length > 0, lengthOf(line) / Math.sqrt(2 / 3)]);
    expect(edges.sort()).toEqual([
      [false, expect.closeTo(9, 4)],
      [true, expect.closeTo(3, 4)],
    ]);
  });

  test("a line is hidden exactly where it is behind a face", () => {
    const shown = (line) => lengthOf(linesOf(line.atop(tile), fromAbove)[0]);
    expect(shown(under)).toBeCloseTo(4, 4);
    expect(shown(under.translateZ(1))).toBeCloseTo(6, 4);
    expect(
      shown(
        fromVertices3([
          [-3, 0, -1],
          [3, 0, 1],
        ]),
      ),
    ).toBeCloseTo(5, 4);
  });

  test("behind a clear face it fades", () => {
    const lines = linesOf(under.atop(tile.opacity(0.25)), fromAbove);
    expect(lines.map((line) => [line.stroke.paint.alpha, Math.round(lengthOf(line))])).toEqual([
      [1, 4],
      [0.75, 2],
    ]);
  });

  test("a ball has an outline and no other lines", () => {
    const [outline, ...others] = linesOf(sphere(), fromAbove);
    expect(lengthOf(outline)).toBeCloseTo(96 * Math.sin(Math.PI / 48), 4);
    expect(others).toEqual([]);
  });

  test("woven lines pass over and then under", () => {
    const weft = fromVertices3([
      [-2, 0, 1],
      [2, 0, -1],
    ]).lc("red");
    const warp = (x) =>
      fromVertices3([
        [x, -1, 0],
        [x, 1, 0],
      ]);
    const lines = linesOf(mconcat3([weft, warp(-1), warp(1)]), fromAbove);
    expect(lines.map((line) => line.stroke.paint.red)).toEqual([1, 0, 1]);
    expect(lines[2].outline.coordinates).toEqual([-2, 0, 0, 0].map((n) => expect.closeTo(n, 6)));
  });
});
