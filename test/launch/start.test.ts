import { join } from "node:path";
import { expect, test } from "vitest";
import { command, projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { mustRun, spawn } from "../support/tools.ts";

const SPY = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      const name = require("node:path").basename(options.filename);
      console.error(name, this.cachedDataRejected === false ? "from bytecode" : "compiled");
    }
  };`;

/** The scripts that the command loads in its own process, and how. */
function scriptsOf(files, ...args) {
  const [node, cli] = command;
  const cwd = scratch({ "spy.cjs": SPY, ...files });
  return spawn([node, "--require", "./spy.cjs", cli, ...args], { cwd })
    .stderr.trim()
    .split("\n");
}

test("V8 takes the saved bytecode of the pipeline, the library and esbuild", () => {
  expect(scriptsOf({ "a.md": fence("ts diagram", "circle(1)") }, "a.md")).toEqual([
    "pipeline.cjs from bytecode",
    "main.js from bytecode",
  ]);
  expect(scriptsOf({ "a.ts": "circle(1);" }, "run", "a.ts")).toEqual([
    "pipeline.cjs from bytecode",
    "main.js from bytecode",
    "library.cjs from bytecode",
  ]);
});

test.each(["a.html", "a.typ"])("it takes that of MathJax for %s", (output) => {
  expect(scriptsOf({ "a.md": "$x^2$\n" }, "a.md", "-o", output)).toContain("mathjax.cjs from bytecode");
});

test("a document without a program does not load esbuild", () => {
  expect(scriptsOf({ "a.md": "## Words\n" }, "a.md")).toEqual(["pipeline.cjs from bytecode"]);
});

test("a Makefile can name the command as dist/cli.js", () => {
  const args = [process.execPath, join(projectRoot, "dist/cli.js"), "a.md", "-t", "markdown"];
  expect(mustRun(args, scratch({ "a.md": "`{ts} 6 * 7`\n" }))).toBe("42\n");
});
