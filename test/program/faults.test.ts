import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

const figure = (...lines) => fence("ts diagram", ...lines);
const output = (...lines) => fence("ts output", ...lines);

/** The document, how the message starts, and what else it has to say. */
const FAULTS = {
  "a syntax error in a quote": ["> ```ts output\n> const é = 1, = 2;\n> ```", "talk.md:2:16:", "> const é = 1, = 2;"],
  "a brace left open": [output("function f() {", "  return 1;") + output("f()"), "talk.md:3:", "end of the chunk"],
  "a bad inline expression": ["Some `{ts} 1 +* 2` text", "talk.md:1:15:"],
  "a throw, with its caller": [
    fence("ts", "function f() {", "  throw new RangeError('too far');", "}") + figure("f()"),
    "talk.md:3:9: RangeError: too far",
    "called from talk.md:8",
  ],
  "a throw of something else": [output("1;", "throw 'text';"), "talk.md:3:1:", "'text'"],
  "a rejection that nobody awaits": [output("Promise.reject(new Error('no'));") + output("2"), "talk.md:2:16: no"],
  "a rejection with no stack": [output("Promise.reject(7);") + output("2"), "talk.md:2:1:", "threw 7"],
  "a throw in a timer": [output("setTimeout(() => null.x, 5);"), "talk.md:2:23:"],
  "a promise that never settles": [output("1;", "await new Promise(() => {});"), "talk.md:3:1:", "never settles"],
  "a misspelt name": [figure("cirle(1)"), "talk.md:2:1:", 'did you mean "circle"'],
  "a name before its chunk": [
    figure("later") + fence("ts", "const later = circle(1);"),
    "talk.md:2:1:",
    "talk.md:6",
    "`top`",
  ],
  "a class before its chunk": [output("new A()") + fence("ts", "export class A {}"), "talk.md:2:", "`top`"],
  "a figure's name elsewhere": [figure("const mine = circle(1); mine") + figure("mine"), "talk.md:6:1:", "to itself"],
  "a name declared twice": [output("const a = 1;") + output("let a;"), "talk.md:6:5:", "talk.md:2 and at talk.md:6"],
  "a shadowing name, as written": [output("const d = 1;", "((d) => d.go())(d)"), "talk.md:3:11: TypeError: d.go is"],
  "a figure that is a number": [figure("const a = 1;", "a + 41"), "talk.md:3:1:", "42, not a diagram"],
  "a figure with no expression": [figure("const a = circle(1);"), "talk.md:2:1:", "end the chunk with an expression"],
  "a figure that is a trail": [figure("circle(1).trail"), "talk.md:2:1:", ".stroke()"],
  "a hole in a figure's array": [figure("[circle(1), null]"), "talk.md:2:1:", "item 1"],
  "an array after a line with no semicolon": [
    figure("const a = circle(1)", "[a, a]"),
    "talk.md:3:1: warning:",
    "semicolon",
  ],
  "an export in a figure": [figure("export const a = 1;"), "talk.md:2:1:", "cannot export"],
  "NaN, at the call": [figure("circle(1)", "  .scale(0 / 0)", "  .fc('red')"), "talk.md:3:4:", "NaN"],
  "a missing package": [output("import x from 'absent'; x"), "talk.md:2:15:", "install it"],
  "a missing export": [output("import { nope } from 'lit-diagrams'; nope"), "talk.md:2:", "nope"],
  "process.exit": [output("1;", "process.exit(0);"), "talk.md:3:9:", "process.exit(0)"],
  "a kill": [output("process.kill(process.pid, 'SIGKILL');"), "talk.md:2:1:", "SIGKILL"],
  "endless recursion": [output("const f = (): number => f() + 1;", "f();"), "talk.md:2:", "call stack"],
};

function expectFault({ status, stdout, stderr }, start, ...parts) {
  expect(stderr.slice(0, start.length), stderr).toBe(start);
  for (const part of parts) expect(stderr).toContain(part);
  expect(stderr).not.toMatch(/node:internal|node_modules|dist\/|data:text|^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
}

test.each(Object.entries(FAULTS))("%s", (_, [source, ...expected]) => {
  expectFault(lit({ "talk.md": source }), ...expected);
});

test("a file name that a URL would escape", () => {
  expectFault(lit({ "50% a#b.md": output("null.x") }), "50% a#b.md:2:6:", "  null.x");
});

test("an endless loop is stopped, and its chunk named", () => {
  const result = lit({ "talk.md": output("1") + figure("let n = 0;", "while (true) n++;") }, [
    "talk.md",
    "--timeout",
    "4",
  ]);
  expectFault(result, "talk.md:7:1:", "figure at talk.md:5", "--timeout");
});

test("a program that eats memory is stopped", () => {
  const source = output("const all = [];", "for (;;) all.push(Array(1e5).fill(1));");
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=128" };
  expectFault(lit({ "talk.md": source }, undefined, { env }), "talk.md:3:1:", "ran out of memory");
});

test.each([
  ["lib é.ts", "\nexport const f = () => { throw new Error('deep'); };", "lib é.ts:2:32: deep"],
  ["lib é.ts", "\nexport const f = ;", "lib é.ts:2:18:"],
  ["lib.md", `Text.\n\n${fence("ts", "export const f = () => missing;")}`, "lib.md:4:24:"],
  ["lib.md", `Text.\n\n${fence("ts", "export const f = ;")}`, "lib.md:4:18:"],
])("a fault in %s is at that file's line (%#)", (name, library, start) => {
  const result = lit({ "talk.md": output(`import { f } from "./${name}";`, "f();"), [name]: library });
  expectFault(result, start, "export const f");
});
