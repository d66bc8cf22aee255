// Node is the oracle: a chunk prints what the same text prints as an ES module.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { command, lit, projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { mustRun } from "../support/tools.ts";

const REGISTER = [process.execPath, "--import", pathToFileURL(join(projectRoot, "dist/register.js")).href];
const LIB = "export class Cell {}\nexport const make = () => new Cell();\nexport function step() {}";

/** What the chunks printed, by chunk. */
function prints(files) {
  const { stdout, stderr, status } = lit(files, [Object.keys(files)[0], "-t", "markdown"]);
  expect([status, stderr]).toEqual([0, ""]);
  return Array.from(stdout.matchAll(/^```.*\n([\s\S]*?)^```/gm), ([, text]) => text);
}

test.each([
  "class Vec { x = 1; static of() { return new Vec(); } } console.log(Vec.of(), Vec);",
  "import { make, step as other } from './lib.mjs'; class Cell {} function step() {} console.log(make(), new Cell(), step, other);",
  "const f = () => 1; function g() { const f = () => 2; class g {} return [f, g]; } console.log(f, g());",
  "{ function inner() {} } console.log(typeof inner);",
  "function f() { return 1; } { function f() { return 2; } console.log(f()); } console.log(f());",
  "console.log(this, typeof module, typeof exports, (function () { return this; })());",
  "try { late; } catch (e) { console.log(e.name); } let late; console.log(hoisted(), v); function hoisted() { return 1; } var v = 2;",
  "try { undeclared = 1; } catch (e) { console.log(e.message); } class E extends Error { static is = (e) => e instanceof E; } console.log(new E().constructor.name);",
  "const twice = (n) => { const by = (k) => k * n; return by(2); }; console.log(new Function('return ' + twice)()(4));",
  "console.log(this, typeof module, 'module.exports'); // require.main",
  "class Vec { static of() { return new Vec(); } } console.log(Vec.of(), '_Vec');",
  "const text = () => { const make = () => 'class Cell2'; return make(); }; console.log(new Function('return ' + text)()());",
  "const size = () => 1; const by = (size) => size * 2; console.log(new Function('return ' + by)()(4), size);",
  "let make = 0; { let make; make = (() => {}); const of = (k = make) => k; console.log(of()); } console.log(make);",
  "import first from './default.mjs'; console.log(first);",
  "Promise.resolve().then(() => console.log(1)); console.log(0); await 0; console.log(2);",
])("%s", (code) => {
  const files = {
    "talk.md": fence("js hide output", code),
    "a.mjs": code,
    "lib.mjs": LIB,
    "default.mjs": "export default () => {};",
  };
  const dir = scratch(files);
  const expected = mustRun([process.execPath, "a.mjs"], dir);
  expect([
    ...prints(files),
    mustRun([...command, "run", "talk.md"], dir),
    mustRun([...REGISTER, "talk.md"], dir),
  ]).toEqual([expected, expected, expected]);
});

describe("redefine", () => {
  test("is suggested for a function that is declared twice", () => {
    const { stderr } = lit({ "t.md": fence("ts", "function f() {}") + fence("ts output", "function f() {}") });
    expect(stderr).toMatch(/"f" is declared twice, at t.md:2 and at t.md:6; .*`redefine`/);
  });

  const SOURCE = [
    fence(
      "ts hide output",
      "export const n = 1; function area() { return n; } class Vec { a = 1; } type T = number;",
      "const first: T = area(); console.log({ n }, area, new Vec());",
    ),
    fence(
      "ts hide output redefine",
      "const old = area, n = String(first + 1); type T = string; class Vec { b: T = n; }",
      "function area(k = 2): T { return k ? area(k - 1) : old() + n; }",
      "console.log({ n }, area(), new Vec(), circle(1).width);",
    ),
    fence(
      "ts hide output redefine",
      "const n = n.length + 9; const circle = (r: number) => r; console.log(n, area(), circle(1));",
    ),
  ].join("");
  const EXPECTED = ["{ n: 1 } [Function: area] Vec { a: 1 }\n", "{ n: '2' } 12 Vec { b: '2' } 2\n", "10 12 1\n"];

  test("gives later code the new meaning, and leaves earlier code the old", () => {
    expect(prints({ "t.md": SOURCE })).toEqual(EXPECTED);
    const figure = "`{ts} k` ";
    const source = `${fence("ts hide", "const k = 1;")}${figure}\n\n${fence("ts hide redefine", "const k = 2;")}${figure}`;
    expect(lit({ "t.md": source }, ["t.md", "-t", "markdown"]).stdout).toBe("1\n\n2\n");
  });

  test("holds in run, tangle, check and imports", () => {
    const dir = scratch({ "t.md": SOURCE, "use.md": fence("ts", "import { n } from './t.md'; console.log(n);") });
    mustRun([...command, "tangle", "t.md", "-o", "t.ts"], dir);
    mustRun([...command, "check", "t.md"], dir);
    expect(mustRun([...REGISTER, "t.ts"], dir)).toBe(EXPECTED.join(""));
    expect(mustRun([...command, "run", "use.md"], dir)).toBe(`${EXPECTED.join("")}10\n`);
  });

  test("leaves names in messages as they were written", () => {
    const source = fence("ts output", "const f = 1; f();") + fence("ts redefine", "const f = 2;");
    expect(lit({ "t.md": source }).stderr).toMatch(/^t.md:2:14: TypeError: f is not a function/);
  });
});

describe("the nearest tsconfig.json", () => {
  const code = [
    "import { side, Side } from '@lib/side';",
    "function twice(_: object, _key: string, d: PropertyDescriptor) { const f = d.value; d.value = () => 2 * f(); }",
    "class A { @twice m(): Side { return side; } } const unused = 1; console.log(new A().m());",
  ];
  const files = {
    "talks/t.md": fence("ts hide output", ...code),
    "tsconfig.json":
      '{ "extends": "./base/all.json", /* strict */ "compilerOptions": { "noUnusedLocals": true, "verbatimModuleSyntax": true } }',
    "base/all.json": '{ "compilerOptions": { "experimentalDecorators": true, "paths": { "@lib/*": ["../lib/*"] } } }',
    "lib/side.ts": "export type Side = number; export const side = 4;",
  };

  test("gives paths and decorators to weaving, check and the loader, and none of its strictness", () => {
    expect(prints(files)).toEqual(["8\n"]);
    expect(lit(files, ["check", "talks/t.md"])).toMatchObject({ status: 0, stderr: "" });
    expect(mustRun([...REGISTER, "talks/t.md"], scratch(files))).toBe("8\n");
  });

  test("does not count if it is broken", () => {
    const broken = { "t.md": fence("ts", "console.log(1);"), "tsconfig.json": '{ "extends": "absent" }' };
    expect(lit(broken, ["check", "t.md"])).toMatchObject({ status: 0, stderr: "" });
  });
});

test("what imports and child processes print stands under the chunk that caused it", () => {
  const files = {
    "t.md": [
      fence("ts hide", "import { execSync, spawn, spawnSync } from 'node:child_process';"),
      fence("ts hide output", "import './a.ts';", "import 'loud';", "console.log('own');"),
      fence("ts hide output", "spawn('sh', ['-c', 'sleep 0.1; echo late'], { stdio: 'inherit' });"),
      fence(
        "ts hide output",
        "execSync('echo one', { stdio: 'inherit' }); console.log('two');",
        "spawnSync('echo', ['three'], { stdio: [0, 1, 2] });",
      ),
    ].join(""),
    "a.ts": "console.log('local');",
    "node_modules/loud/index.js": "console.log('package');",
  };
  expect(prints(files)).toEqual(["package\nlocal\nown\n", "late\n", "one\ntwo\nthree\n"]);
});

// OTHER_NODES names further binaries of Node to try, separated by spaces.
test.each([process.execPath, ...(process.env.OTHER_NODES?.split(" ") ?? [])])(
  "the loader takes what run does, under %s",
  (node) => {
    const code = [
      "import { Tide } from './a.js'; import { b } from './b'; import { c } from './c'; import { d } from './d.json';",
      "import e from './e.cjs'; import { f } from './f.md'; enum Own { X = 7 }",
      "export const main = () => console.log(Tide.Ebb, b, c, d, e, f, Own.X, square(8).width);",
    ];
    const dir = scratch({
      "t.md": fence("ts", ...code),
      "a.ts": "export enum Tide { Flow, Ebb }",
      "b.ts": "class B { constructor(public n: number) {} } export const b = new B(2).n;",
      "c/index.ts": "export const c: number = 3;",
      "d.json": '{ "d": 4 }',
      "e.cjs": "module.exports = require('./d.json').d + 1;",
      "f.md": fence("ts", "export const f = 6;"),
    });
    const expected = "1 2 3 4 5 6 7 8\n";
    expect(mustRun([node, command[1], "run", "t.md"], dir)).toBe(expected);
    expect(mustRun([node, "--throw-deprecation", ...REGISTER.slice(1), "t.md"], dir)).toBe(expected);
  },
);
