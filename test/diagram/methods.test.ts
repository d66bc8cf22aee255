import { expect, test } from "vitest";
import * as charts from "../../src/charts/index.ts";
import { toScene } from "../../src/diagram/to-scene.ts";
import * as lit from "../../src/index.ts";
import * as rendering from "../../src/render.ts";

const shape = lit.circle(1).translateX(2).fc("red");
const pile = shape.atop(lit.square(1));
const other = lit.square(2).translateX(3);

/** These are functions of a path, of points or of a tree, for which a diagram can stand. */
const MAKERS = ["toPath", "arrowFromLocatedTrail", "atPoints", "renderTree"];

/** Charts and renderers stay functions, so that a bundle holds only those that it uses. */
const functions = Object.entries(lit).filter(
  ([name, value]) => typeof value === "function" && !(name in charts || name in rendering || MAKERS.includes(name)),
);

function accepts(call, ...values) {
  try {
    call(...values);
    return true;
  } catch {
    return false;
  }
}

/** Every function that takes `subject` first, and not just any object, with what else it needs and what it gives. */
function functionsOf(subject) {
  return functions.flatMap(([name, call]) => {
    const rest = call.length === 1 ? [] : [other];
    const isOfSubject = accepts(call, subject, ...rest) && !accepts(call, {}, ...rest);
    return isOfSubject ? [{ name, rest, result: call(subject, ...rest) }] : [];
  });
}

function comparable(value) {
  if (value instanceof lit.BoundingBox) return value.getCorners();
  return value instanceof lit.Diagram ? [value.constructor, value.size, toScene(value)] : value;
}

const OF_DIAGRAMS = ["boundingBox", "boundingRect", "centerPoint", "phantom"];
const OF_SHAPES = [...OF_DIAGRAMS, "difference", "exclusion", "intersection", "intersectPoints", "union"];

test.each([
  ["diagram", pile, OF_DIAGRAMS],
  ["shape", shape, OF_SHAPES],
])("every function of a %s is also a method that gives the same", (_, subject, known) => {
  const found = functionsOf(subject);
  expect(found.map(({ name }) => name)).toEqual(expect.arrayContaining(known));
  expect(found.filter(({ name }) => typeof subject[name] !== "function").map(({ name }) => name)).toEqual([]);
  for (const { name, rest, result } of found) {
    expect(comparable(subject[name](...rest)), name).toEqual(comparable(result));
  }
});

test("paths, trails and named parts have their boxes as methods too", () => {
  const part = shape.named("disc").translateY(1).lookupName("disc");
  expect([shape.path.centerPoint().x, shape.locatedTrail.boundingBox().width]).toEqual([2, 2]);
  expect([...part.centerPoint(), ...part.boundingRect().centerPoint()]).toEqual([2, 1, 2, 1]);
});
