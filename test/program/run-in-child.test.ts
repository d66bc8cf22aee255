import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runInChild } from "../../src/program/runner/run-in-child.ts";
import { scratch } from "../support/scratch.ts";

function run(code, onReport = () => {}) {
  const units = [{ capturesOutput: true }, { capturesOutput: true }];
  return runInChild({ code, argv: [], setting: {}, units, markUnits: [0, 1] }, { seconds: 100 }, onReport);
}

test("a program runs while the weave is busy with other work", async () => {
  const path = join(scratch(), "ran");
  const running = run(`import fs from "node:fs"; fs.writeFileSync(${JSON.stringify(path)}, "");`);
  // Without a turn of the event loop.
  for (let tries = 0; tries < 3000 && !existsSync(path); tries++)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  expect(existsSync(path)).toBe(true);
  expect(await running).toEqual({ type: "finished" });
});

test("a request may be larger than the channel holds", async () => {
  const printed = [];
  await run(`console.error("${"é".repeat(500_000)}".length);`, ({ text }) => text && printed.push(text));
  expect(printed).toEqual(["500000\n"]);
});

test("a chunk's prints are sent together, and keep their order with all others", async () => {
  const printed = [];
  const code = `
    __litDiagrams.reach(0); console.log(1); console.log(2); console.error(3); console.log(4);
    setTimeout(() => console.log(6));
    __litDiagrams.reach(1); console.log(5);`;
  await run(code, ({ type, unit, text }) => type === "printed" && printed.push([unit, text]));
  expect(printed).toEqual([
    [0, "1\n2\n"],
    [undefined, "3\n"],
    [0, "4\n"],
    [1, "5\n"],
    [0, "6\n"],
  ]);
});
