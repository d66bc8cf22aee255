import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, lit } from "../support/command.ts";
import { spawn } from "../support/tools.ts";

test.each([
  [[], "talk", "Here are 4 tiles"],
  [["paper"], "paper", "3.14103"],
  [["post"], "post", "137.5"],
])("init %j writes a document that weaves and checks without a word", (args, name, computed) => {
  const { dir, stdout } = lit({}, ["init", ...args]);
  expect(stdout).toContain(`serve ${name}.md`);
  const run = (...more) => spawn([...command, ...more], { cwd: dir });
  expect(run(`${name}.md`)).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining(computed) });
  expect(run("check", `${name}.md`)).toMatchObject({ status: 0, stderr: "" });
});

test("init writes nothing if any of its files is there, or for a kind that it does not know", () => {
  const { dir, status, stderr } = lit({ "paper.bib": "mine" }, ["init", "paper"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("paper.bib is there already")]);
  expect([readdirSync(dir), readFileSync(join(dir, "paper.bib"), "utf8")]).toEqual([["paper.bib"], "mine"]);
  expect(lit({}, ["init", "papr"])).toMatchObject({ status: 2, stderr: expect.stringContaining('mean "paper"') });
});

test.each(["init", "lsp", "completion"])("a file named %s is woven", (name) => {
  expect(lit({ [name]: "words" }, [name, "-t", "markdown"]).stdout).toBe("words\n");
});

test("beside such a file, the command is meant if its own word follows and names no file", () => {
  expect(lit({ init: "words" }, ["init", "talk"]).stdout).toContain("Wrote talk.md");
  expect(lit({ init: "one", talk: "two" }, ["init", "talk", "-t", "markdown"]).stdout).toBe("one\n\ntwo\n");
  expect(lit({ "init/file": "" }, ["init"]).stdout).toContain("Wrote talk.md");
});
