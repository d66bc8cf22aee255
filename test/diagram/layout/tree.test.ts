import { expect, test } from "vitest";
import { circle, renderTree } from "../../../src/index.ts";
import { linesOf } from "../../charts/drawn.ts";
import { boxOf, expectNear } from "../near.ts";

const child = circle(1).named("child");
const tree = (children) => renderTree({ node: circle(1).named("root"), children });
const offsetOfChild = (d) => d.lookupName("child").location.sub(d.lookupName("root").location);

test("an absent child keeps its place, and gets no edge", () => {
  expectNear(offsetOfChild(tree([null, child])), offsetOfChild(tree([circle(1), child])));
  expectNear(offsetOfChild(tree([child, undefined])), offsetOfChild(tree([child, circle(1)])));
  expect(linesOf(tree([null, child]))).toHaveLength(1);
});

test("a node whose children are all absent is a leaf", () => {
  expectNear(boxOf(tree([null, null])), boxOf(tree([])));
});
