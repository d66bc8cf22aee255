import { describe, expect, test } from "vitest";
import { ADJUNCTION, compile, drawingOf, ZIGZAG } from "./scripts.ts";

const tex = String.raw;
const nodesOf = (script) => drawingOf(script).nodes.map(({ x, y }) => [x, y]);
const wiresOf = (script) =>
  drawingOf(script).wires.map(({ functor, ports }) => `${functor.id.text} ${ports.map(({ x }) => x)}`);
const faultsOf = (script) =>
  compile(`${ADJUNCTION}\n${script}`).faults.map(({ at, message }) => `${at.line}:${at.column} ${message}`);

describe("layout", () => {
  test("a node with strings on one side lies between the first and last of them", () => {
    expect(nodesOf(`draw a ${ZIGZAG}`)).toEqual([
      [0.5, -1],
      [1.5, -3],
    ]);
  });

  test("a lone string counts as both first and last", () => {
    expect(nodesOf(tex`draw a f: T & & T \\ n: mu \\ f: & & & & T \\`)).toEqual([[2.5, -1]]);
  });

  test("a string runs through identities, and ends at a node", () => {
    expect(wiresOf(`draw a ${ZIGZAG}`)).toEqual(["F 2,2", "F 0,0", "G 1"]);
  });

  test("without f: lines, columns count from 0 and categories take none", () => {
    expect(wiresOf(tex`draw a n: C & F & D \\ n: unit & \\`)).toEqual(["F 0,0,2", "F 0", "G 1"]);
  });

  test("a category in an f: line takes a column", () => {
    expect(wiresOf(tex`draw a f: C & F \\ n: \\`)).toEqual(["F 1,0"]);
  });

  test("an id means a transformation before a functor, and a functor before a category", () => {
    const script = tex`define functor C source: C target: C
      define natural transformation C source: C \\ target: T \\
      draw a f: C \\ n: C \\`;
    expect(wiresOf(script)).toEqual(["C 0", "T 0"]);
  });

  test("an option repeated down a string counts once", () => {
    const [wire] = drawingOf(tex`draw a f: F [swap] \\ n: F [red] \\ f: F [swap] \\`).wires;
    expect(wire.options.map(({ text }) => text)).toEqual(["swap", "red"]);
  });
});

describe("syntax", () => {
  test("space is free, comments are skipped, and ids may hold punctuation", () => {
    const script =
      'define functor f\'-1* "\\"o 5\\%" % a comment\r\n source :C target\r\n: D draw a[x=1cm]n :f\'-1*\\\\';
    const { wires, target, options } = drawingOf(script);
    expect([wires[0].functor.label.text, target.text, options[0].text]).toEqual(['\\"o 5\\%', "a", "x=1cm"]);
  });

  test("options split at commas outside braces", () => {
    const { options } = drawingOf("draw [a={1,[2]}, % why\n b c ,] n: F \\\\");
    expect(options.map(({ text }) => text)).toEqual(["a={1,[2]}", "b c"]);
  });
});

describe("faults", () => {
  test.each([
    [
      tex`draw a n: unti & \\`,
      '2:11 unknown natural transformation, functor or category "unti" in cell 1; did you mean "unit"?',
    ],
    [tex`draw a f: & unit \\`, '2:13 unknown functor or category "unit" in cell 2; that is a natural transformation'],
    ["define functor H source: C target: Sets", '2:36 unknown category "Sets"; define it before it is used'],
    ["define category C", '2:17 the category "C" is already defined, at line 1'],
    [tex`draw a f: F & & F \\`, '2:17 "F" (C → D) in cell 1 does not compose with "F" (C → D) in cell 3'],
    [tex`draw a n: unit & counit \\`, '2:18 "unit" (C → C) in cell 1 does not compose with "counit" (D → D) in cell 2'],
    [tex`draw a n: unit & \\`, "2:18 cell 2 is empty, but there is nothing to impute it from: no line comes before"],
    [
      tex`draw a f: F \\ n: & \\`,
      "2:21 cell 2 is empty, but there is nothing to impute it from: the line before ends in F",
    ],
    [tex`draw a f: F \\ f: F \\`, "2:16 two f: lines in a row"],
    [
      tex`draw a n: unit \\ n: mu \\`,
      '2:22 the source of "mu" in cell 1 is T & T, but the line before has F & G there',
    ],
    [tex`draw a f: F \\ n: & G \\`, '2:21 the source of "G" in cell 2 is G, but the line before has no string left'],
    [
      tex`draw a f: D \\ n: unit \\`,
      '2:19 the source of "unit" in cell 1 is the identity of C, but the line before has the identity of D',
    ],
    [tex`draw a n: unit \\ n: F \\`, "2:19 the source of this line is F, but the line before ends in F & G"],
    [
      tex`draw a n: unit \\ f: T \\`,
      '2:22 this line has T, but the line before ends in F & G; they first differ at "T" in cell 1',
    ],
    [
      tex`draw a n: counit \\ f: C \\`,
      "2:21 this line has the identity of C, but the line before ends in the identity of D",
    ],
    [tex`draw a f: & \\`, "2:8 this line names no functor"],
    ["draw a", "2:1 this drawing is empty"],
    [tex`draw a f: F \\`, "2:1 this drawing is empty"],
    [
      tex`define natural transformation a source: F \\ target: T \\`,
      '2:46 the source of "a" is F (C → D), but its target is T (C → C)',
    ],
    [tex`define natural transformation a source: C \\ target: C \\`, '2:46 "a" has no string'],
    ["draw a\nn: unit &\nf: F \\\\", "3:10 this line must end with \\\\"],
    ["draw a n: F G \\\\", '2:13 expected & or \\\\, not "G"'],
    ["draw a n: F \\\\ g: F", '2:16 expected "f:", "n:", "define" or "draw", not "g:"'],
    ["define functr H", '2:8 expected "category" or "functor" or "natural", not "functr"; did you mean "functor"?'],
    ["define functor H source: C", '2:27 expected "target", but the script ends here'],
    ['define category E "$E$\ndefine category B "$B$"', "2:19 this label is never closed"],
    ['define category E "$E"', "2:19 a $ in this label has no partner"],
    ['define category E "}{"', "2:19 the braces in this label do not match"],
    ['define category E "5%"', "2:19 % would hide"],
    ["draw a [x=1cm n: F \\\\", "2:8 these options are never closed"],
  ])("%s", (script, expected) => {
    expect(faultsOf(script)).toEqual([expect.stringContaining(expected)]);
  });

  test.each([
    ["500 cells", `draw a f: ${"&".repeat(600)} \\\\`],
    ["500 lines", `draw a ${"n: F \\\\".repeat(600)}`],
    ["10000 functors", `draw a ${`n: ${"T &".repeat(99)} T \\\\`.repeat(100)}`],
  ])("a drawing has at most %s", (limit, script) => {
    expect(faultsOf(script)).toEqual([expect.stringContaining(`at most ${limit}`)]);
  });

  test("each faulty drawing is reported, but nothing after a faulty definition", () => {
    expect(faultsOf("draw a\ndraw b\ndefine category C\ndraw c").map((text) => text[0])).toEqual(["2", "3", "4"]);
  });
});
