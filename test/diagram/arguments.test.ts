import { expect, test } from "vitest";
import * as library from "../../src/index.ts";

const scope = { ...library, d: library.circle(1).named("a"), t: library.square(1).locatedTrail };
const evaluate = (code) => new Function("scope", `with (scope) return (${code})`)(scope);

// In each call, # stands for a number.
const CALLS = `
  circle(#); ellipse(#); ellipseXY(1, #); square(#); rect(1, #); roundedRect(1, 1, #); triangle(#); regPoly(#, 1)
  roundedRect(1, 1, { radiusTL: # }); polygon({ sides: 3, radius: # }); star(#, [[0, 0]]); hrule(#); vrule(#)
  arc([#, 1], deg(9)); wedge(#, deg(0), deg(9)); annularWedge(1, #, deg(0), deg(9)); arcBetween([0, 0], [1, 0], #)
  fromVertices([[#, 0]]); fromOffsets([{ x: 0, y: # }]); cubicSpline([[#, 0]]); bspline([[#, 0]]); straight([#, 0])
  trailFromOffsets([[#, 0]]); bezier3([0, 0], [#, 0], [1, 1]); deg(#); rad(#); turn(#); r2(#, 0); local(#); scaling(#)
  strutX(#); hsep(#, []); hcat([], { sep: # }); cat([#, 1], []); atPoints([[#, 0]], [d]); table([[d]], { sep: # })
  gridCat([d], { columns: # }); renderTree(d, { levelSep: # }); fromCorners([#, 0], [1, 1]); blend(#, "red", "blue")
  arrow(#); arrowBetween([0, 0], [#, 0]); arrow(1, { gaps: # }); mkLinearGradient(["red", "blue"], [#, 0], [1, 1])
  d.scale(#); d.scaleX(#); d.translate([#, 0]); d.translateY(#); d.rotateBy(#); d.shearX(#); d.moveOriginTo([0, #])
  d.alignX(#); d.snugY(#); d.scaleUToX(#); d.sized({ width: # }); d.pad(#); d.frame(#); d.extrudeTop(#); d.named(#)
  d.beside([#, 0], d); d.lw(#); d.lwL(#); d.dashingG([#]); d.dashingO([1], #); d.opacity(#); d.lineMiterLimit(#)
  d.bgFrame(#, "red"); d.uncover(#); d.traceP([#, 0], unitX); d.sample([#, 0]); d.connectPerim("a", "a", [#, 0], unitX)
  t.atParam(#); t.section(0, #); t.arcLengthToParam(#); t.offsetTrail(#); t.expandTrail(#); t.deform(() => [#, 0])
`
  .trim()
  .split(/;\s*|\n\s*/);

test.each(CALLS)("%s refuses what is no finite number, and names itself and the value", (call) => {
  const name = /(\w+)\(/.exec(call)[1];
  for (const bad of ["NaN", "Infinity"]) {
    expect(() => evaluate(call.replace("#", bad))).toThrow(new RegExp(`^${name}: .*${bad}`));
  }
});

test.each([
  ['circle("1")', 'circle: expected a finite number, but got "1"'],
  ["rect(1)", "rect: expected a finite number, but got undefined"],
  ["d.rotate(90)", "rotate: expected an angle, but got 90; write deg(90)"],
  ["d.translate(1, 2)", "translate: expected [x, y] or { x, y } with finite numbers, but got 1"],
  ["d.beside([0, 0], d)", "beside: expected a direction that is not zero, but got [0, 0]"],
  ["d.beside(d)", "write a.beside(unitX, b)"],
  ["d.fc('red', 0.5)", "fc: expected nothing after the colour"],
  ["ellipse(0.5, 1)", "ellipseXY takes two radii"],
  ["hcat([d], 0.5)", "hcat: expected an object of options, but got 0.5"],
  ["d.rotateBy(deg(9))", "rotate takes an angle"],
  ["polygon(5)", "regPoly"],
  ["hcat([sphere(1)])", ".project("],
  ["d.atop(t)", "atop: expected a diagram, but got a LocatedTrail; draw it with .stroke()"],
  ["d.atop([d])", "combine a list with mconcat"],
  ["hcat(d, d)", "hcat: expected an array, but got a Shape"],
  ["hcat([d, , d])", "hcat: expected a diagram, but got undefined"],
  ['hcat([d, "x"])', "write text(…) for a label"],
  ["hcat([d], { gap: 1 })", 'hcat: expected only the options sep, catMethod, but got "gap"'],
  ["cubicSpline(true, [[0, 0]])", "cubicSpline: expected an object of options"],
  ['d.fc("blurple")', 'fc: expected a CSS colour, but got "blurple"'],
  ['d.lw("fat")', 'lw: expected one of "none", "ultraThin"'],
  ["d.lwL(-1)", "lwL: expected a number that is not negative, but got -1"],
  ["d.opacity(50)", "opacity: expected a number from 0 to 1, but got 50"],
  ["d.clipBy(hcat([d]))", "clipBy: expected a path, a trail or a shape, but got a Diagram"],
  ["d.withName('a', () => {})", "withName: expected the function to return a diagram"],
  ["vrule(1).scaleToX(2)", "scaleToX: the width is 0"],
  ["d.scale(1e200).scale(1e200)", "too large to be numbers"],
  ["regPoly(2.5, 1)", "regPoly: expected a whole number from 3"],
  ["arc(unitX, turn(1e12))", "the limit is"],
  ["t.trail.concat([1, 0])", "concat: expected a path, a trail or a shape, but got 1"],
])("%s is refused", (call, message) => {
  expect(() => evaluate(call)).toThrow(message);
});

test.each([
  ["hcat", "[d, d]"],
  ["gridCat", "[d, d]"],
  ["table", "[[d, d]]"],
  ["fromVertices", "[[0, 0], [1, 1]]"],
  ["cubicSpline", "[[0, 0], [1, 1]]"],
  ["p2", "[1, 2]"],
  ["arrow", "2"],
  ["ellipse", "0.5"],
  ["boundingRect", "d"],
  ["renderTree", "d"],
  ["scaling", "2"],
])("%s can be given to map", (name, argument) => {
  const seen = (value) => value.size ?? value;
  expect(seen(evaluate(`[${argument}].map(${name})[0]`))).toEqual(seen(evaluate(`${name}(${argument})`)));
});
