import fc from "fast-check";
import { expect, test } from "vitest";
import { toScene } from "../../src/diagram/to-scene.ts";
import {
  angleV,
  cat,
  circle,
  cubicSpline,
  mconcat,
  mempty,
  origin,
  rect,
  regPoly,
  rotation,
  toPath,
  trailFromVertices,
  turn,
  wedge,
} from "../../src/index.ts";
import { expectNear, times } from "./near.ts";

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const size = between(0.2, 3);
const point = fc.tuple(between(-3, 3), between(-3, 3));
const angle = between(0, 1).map(turn);
const direction = angle.map(angleV);
const transformation = fc
  .tuple(angle, size, size, between(-1, 1), point)
  .map(([a, x, y, shear, move]) => rotation(a).scaleX(x).scaleY(-y).shearX(shear).translate(move));
const manyPoints = fc.uniqueArray(point, { minLength: 3, maxLength: 6, selector: String });
const trail = manyPoints.map(trailFromVertices);
const plainShape = fc.oneof(
  size.map(circle),
  fc.tuple(size, size).map(([w, h]) => rect(w, h)),
  fc.tuple(fc.integer({ min: 3, max: 9 }), size).map(([n, side]) => regPoly(n, side)),
  fc.tuple(size, angle, between(0.1, 0.9)).map(([r, start, sweep]) => wedge(r, start, turn(sweep))),
  manyPoints.map((through) => cubicSpline(through, { closed: true })),
);
const shape = fc.tuple(plainShape, transformation).map(([s, t]) => s.transform(t));
const shapes = fc.array(shape, { minLength: 1, maxLength: 12 });
const diagram = fc
  .tuple(shapes, direction, size, fc.constantFrom("red", "blue"))
  .map(([parts, way, gap, colour]) => cat(way, parts).named("part").fc(colour).lwL(0.1).frame(gap));

const law = (name, ...args) => test(name, () => fc.assert(fc.property(...args), { seed: 20, numRuns: 60 }));

function expectSame(a, b) {
  const observe = (d) => {
    const { items, height } = toScene(d, { width: 100 });
    const drawn = items.map(({ outline, fill, stroke }) => [outline.coordinates, fill.paint.red, stroke.width]);
    return [
      height,
      drawn,
      times(7, (i) => d.envelopeP(turn(i / 7))),
      d.trace([0.1234, 0.2345], [Math.PI, 1]),
      d.lookupName("part").location,
      d.sample([0.3211, 0.1237]),
    ];
  };
  expectNear(observe(a), observe(b), 1e-3);
}

law("atop is associative", diagram, diagram, diagram, (a, b, c) => {
  expectSame(a.atop(b).atop(c), a.atop(b.atop(c)));
  expectSame(a.atop(b).atop(c), mconcat([a, b, c]));
});

law("mempty changes nothing", diagram, direction, (d, way) => {
  for (const same of [d.atop(mempty), mempty.atop(d), d.beside(way, mempty), mempty.beside(way, d)])
    expectSame(same, d);
});

law("transformations compose", diagram, transformation, transformation, (d, s, t) => {
  expectSame(d.transform(s).atop(mempty).transform(t), d.transform(s.transform(t)));
  expectSame(d.transform(s).atop(mempty).transform(s.inv()), d);
});

law("a transformation distributes over atop", diagram, diagram, transformation, (a, b, t) => {
  expectSame(a.atop(b).transform(t), a.transform(t).atop(b.transform(t)));
});

law("the envelope bounds the shapes and touches them", shapes, direction, (parts, way) => {
  const samples = toPath(parts)
    .explode()
    .flat()
    .flatMap((piece) => times(201, (i) => piece.atParam(i / 200).dot(way)));
  const gap = mconcat(parts).envelopeP(way).dot(way) - Math.max(...samples);
  expect(gap).toBeGreaterThan(-1e-9);
  expect(gap).toBeLessThan(2e-3);
});

law("beside abuts", diagram, diagram, direction, (a, b, way) => {
  const placed = a.beside(way, b.named("second")).lookupName("second");
  expectNear(placed.extent(way)[0], a.extent(way)[1]);
  expectNear(placed.location.cross(way), 0);
});

law("cat is beside, folded", shapes, direction, (parts, way) => {
  const folded = parts.reduceRight((rest, part) => part.beside(way, rest));
  const around = (d) => times(5, (i) => d.envelopeP(turn(i / 5)));
  expectNear(around(cat(way, parts)), around(folded));
});

law("aligning puts the origin on the envelope", diagram, direction, (d, way) => {
  expectNear(d.align(way).envelopeP(way), origin);
});

law("what a trace finds is on the shape", shape, point, direction, (s, from, way) => {
  const through = s.locatedTrail.atParam(0.3719).sub(from).add(way.scale(1e-7));
  for (const t of s.trace(from, through)) {
    const hit = through.scale(t).add(from);
    expectNear(s.locatedTrail.closestPoint(hit), hit, 1e-5);
  }
});

law("trails are a monoid, and reversing twice changes nothing", trail, trail, trail, transformation, (a, b, c, t) => {
  expectNear(a.concat(b).concat(c).transform(t).offsets(), a.transform(t).concat(b.concat(c).transform(t)).offsets());
  expectNear(a.concat(b).reverse().reverse().offsets(), [a.offsets(), b.offsets()]);
});

law("splitting a trail keeps its length and its points", shape, between(0, 0.999), (s, param) => {
  const [before, after] = s.locatedTrail.splitAtParam(param);
  expectNear(before.arcLength() + after.arcLength(), s.trail.arcLength(), 1e-5);
  expectNear(
    [before.atEnd(), after.atStart()],
    times(2, () => s.locatedTrail.atParam(param)),
  );
});
