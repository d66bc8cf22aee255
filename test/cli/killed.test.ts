import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { command } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith } from "../support/tools.ts";

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

/** The names of the processes that work in a folder. */
function processesIn(dir) {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/cwd`) === dir ? readFileSync(`/proc/${pid}/comm`, "utf8").trim() : [];
    } catch {
      return [];
    }
  });
}

const PROGRAM = '```ts output\nimport { spawn } from "node:child_process";\nspawn("sleep", ["600"]);\nfor (;;);\n```';

const ENDLESS_TEX = "```{=latex}\n\\loop\\iftrue\\repeat\n```";
const DIES_ON_STARTING_TEX = `
  const { prototype } = require("node:child_process").ChildProcess;
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    const result = spawn.call(this, options);
    if (options.args.includes("pdflatex")) process.kill(process.pid, "SIGKILL");
    return result;
  };`;

describeWith(["pdflatex"], "a killed command", () => {
  test.runIf(existsSync("/proc")).each([
    ["SIGINT", "sleep", PROGRAM],
    ["SIGKILL", "sleep", PROGRAM],
    ["SIGTERM", "pdflatex", ENDLESS_TEX],
    ["SIGKILL", "pdflatex", ENDLESS_TEX],
  ])("after %s leaves no %s", async (signal, name, talk) => {
    const dir = scratch({ "talk.md": talk, "tmp/keep": "" });
    const env = { ...process.env, TMPDIR: join(dir, "tmp") };
    const child = spawn(command[0], [command[1], "talk.md", "-o", "talk.pdf"], { cwd: dir, env, stdio: "ignore" });
    await eventually(() => expect(processesIn(dir)).toContain(name));
    child.kill(signal);
    const [status] = await once(child, "exit");
    await eventually(() => expect(processesIn(dir)).toEqual([]));
    if (signal !== "SIGKILL") expect([status > 128, readdirSync(join(dir, "tmp"))]).toEqual([true, ["keep"]]);
  });

  test.runIf(existsSync("/proc"))("leaves nothing if it dies just as it has started TeX", async () => {
    const dir = scratch({ "talk.md": ENDLESS_TEX, "dies.cjs": DIES_ON_STARTING_TEX, "tmp/keep": "" });
    const env = { ...process.env, TMPDIR: join(dir, "tmp") };
    const args = ["--require", "./dies.cjs", command[1], "talk.md", "-o", "talk.pdf"];
    const [, signal] = await once(spawn(command[0], args, { cwd: dir, env, stdio: "ignore" }), "exit");
    expect(signal).toBe("SIGKILL");
    await eventually(() => expect(processesIn(dir)).toEqual([]));
  });
});
