import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, spawn } from "../support/tools.ts";

const SMALL_HEAP = { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=256" }, timeout: 60_000 };
const chain = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`${n}.md`, `{{< include ${n + 1}.md >}}`]));

test.each([
  [
    "2^60 shared shapes",
    { "a.md": fence("diagram", "let d: Diagram = circle(1);", "for (let i = 0; i < 60; i++) d = hcat([d, d]);", "d") },
    /shapes.*limit/,
  ],
  ["a millionth step", { "a.md": "[a]{uncover=1000000}" }, /limit of 1000 steps/],
  ["a figure of a million steps", { "a.md": fence("diagram", "Array(1e6).fill(circle(1))") }, /at most 1000/],
  ["10,000 nested quotes", { "a.md": `${">".repeat(10_000)} a` }, /limit/],
  ["100 nested includes", chain, /limit|deep/],
  ["code nested 20,000 deep", { "a.md": fence("ts output", "[".repeat(2e4) + "]".repeat(2e4)) }, /too deeply/],
  [
    "a format that expands itself",
    { "a.lhs": "%include polycode.fmt\n%format a = b b\n%format b = a a\n\n> a\n" },
    /itself|without end|limit/,
  ],
  ["endless output", { "a.md": fence("ts output", "for (;;) console.log('x'.repeat(1e4));") }, /prints more than/],
])("%s: refused at a line, in a small heap", (_, files, reason) => {
  const { status, stdout, stderr } = lit(files, undefined, SMALL_HEAP);
  expect({ status, stdout }, stderr).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^\w+\.\w+:\d+:\d+: /);
  expect(stderr).toMatch(reason);
});

test("an input past the size limit is refused by name", () => {
  expect(lit({ "a.md": Buffer.alloc(17 << 20, "a\n") }, undefined, SMALL_HEAP)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a\.md.* MB/),
  });
});

describeWith(["bash"], "a write that is cut short", () => {
  // A limit on file size fails a write half way, as a full disk does.
  test("leaves the old output whole, and nothing beside it", () => {
    const dir = scratch({ "a.md": "word\n", "a.tex": "old" });
    const { status, stderr } = spawn(
      ["bash", "-c", 'ulimit -f 1; exec "$@"', "bash", ...command, "a.md", "-o", "a.tex"],
      { cwd: dir },
    );
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("cannot write a.tex") });
    expect([readFileSync(join(dir, "a.tex"), "utf8"), ...readdirSync(dir)]).toEqual(["old", "a.md", "a.tex"]);
  });
});
