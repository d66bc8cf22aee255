// Nothing here is timed: work that is quadratic would not finish.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Diagram } from "../../../src/diagram/diagram.ts";
import { angleV, circle, hcat, hrule, mempty, rad, square, strutX, triangle, unitX } from "../../../src/index.ts";
import { expectNear, times } from "../near.ts";

const LONG = 10_000;
const repeat = (count, start, step) => times(count, (i) => i).reduce(step, start);

/** The same diagram from new nodes, which remember nothing and have no index. */
function fresh(diagram) {
  const copies = new Map();
  const copy = (node) => {
    if (!copies.has(node)) {
      const { nodes, source } = node.detail ?? {};
      const detail = nodes
        ? { ...node.detail, nodes: nodes.map(copy) }
        : source
          ? { ...node.detail, source: copy(source) }
          : node.detail;
      copies.set(node, { ...node, detail, child: node.child && copy(node.child), remembered: undefined });
    }
    return copies.get(node);
  };
  return new Diagram(copy(diagram.node));
}

const parts = [circle(1), triangle(2), hrule(3), strutX(9), mempty, square(4).clipTo(circle(2.2)), circle(9).frame(-8)];
const changes = [
  (d) => d,
  (d, x) => d.rotate(rad(x)),
  (d, x) => d.scaleX(1 + x / 30).reflectY(),
  (d, x) => d.frame(x / 3),
  (d, x) => d.padX(1 + x / 30),
  (d, x) => d.extrudeLeft(x),
  (d) => d.snugT().fc("red"),
  (d, x) =>
    d.atop(
      square(1)
        .translate([20 * x, 5])
        .withTrace(circle(30)),
    ),
];

test("an indexed diagram gives the answers of one that has never been searched", () => {
  const amount = fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000 + 1e-4);
  const step = fc.tuple(fc.nat(parts.length - 1), fc.nat(1000), amount);
  const answers = (d, angle) => {
    const [from, way] = [[1, -2], angleV(rad(angle))];
    const ends = ["traceP", "maxTraceP", "rayTraceP", "maxRayTraceP"].map((query) => d()[query](from, way));
    return [d().extent(way), d().trace(from, way), ends];
  };
  const property = fc.property(
    fc.subarray(changes, { minLength: 1 }),
    fc.array(step, { minLength: 250, maxLength: 250 }),
    (used, steps) => {
      const whole = steps.reduce(
        (d, [part, change, x]) => used[change % used.length](d, x).beside(angleV(rad(x)), parts[part]),
        circle(1),
      );
      for (let i = 0; i < 20; i++) answers(() => whole, i);
      for (const angle of [0.3, 1.1, 2.9])
        expectNear(
          answers(() => whole, angle),
          answers(() => fresh(whole), angle),
          1e-6,
        );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 15, endOnFailure: true });
});

test("a fold that turns at every step is measured at both ends", () => {
  const turn = 1e-3;
  const row = repeat(LONG, circle(0.5), (d, i) =>
    d
      .rotate(rad(turn))
      .center()
      .beside(angleV(rad(turn * (i + 1))), circle(0.5)),
  );
  expect(row.diameter(angleV(rad(turn * LONG))) / (LONG + 1)).toBeCloseTo(1, 3);
});

test("a fold that frames at every step is measured in ever new directions", () => {
  repeat(LONG, circle(1), (d, i) => {
    const grown = d.frame(1).atop(circle(1).translateX(2 * i + 2));
    const angle = Math.sin(i);
    if (Math.abs(grown.envelopeP(angleV(rad(angle))).norm() - (1 + (2 * i + 2) * Math.cos(angle))) > 1e-3) {
      expect.unreachable(`wrong at step ${i}`);
    }
    return grown;
  });
});

test("a fold with snug makes a row", () => {
  const row = repeat(LONG - 1, square(1), (d) => d.snugCenterX().snugR().atop(square(1).snugL()));
  expectNear(row.extentX(), [1 - LONG, 1], 1e-6);
});

test("a large diagram is traced and measured many times", () => {
  const row = hcat(times(LONG, () => square(1)));
  expectNear(
    times(LONG, (i) => row.rayTraceP([i, 5], [0, -1])),
    times(LONG, (i) => [i, 0.5]),
    1e-6,
  );
  const ring = row.appends(times(LONG, (i) => [angleV(rad((i / LONG) ** 2)), circle(1)]));
  expectNear(ring.envelopeP(unitX), [LONG + 1.5, 0], 0.5);
});
