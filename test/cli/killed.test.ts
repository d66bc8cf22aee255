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

describeWith(["pdflatex"], "a killed command", () => {
  test.runIf(existsSync("/proc")).each([
    ["SIGINT", "sleep", PROGRAM],
    ["SIGKILL", "sleep", PROGRAM],
    ["SIGTERM", "pdflatex", "```{=latex}\n\\loop\\iftrue\\repeat\n```"],
    ["SIGKILL", "pdflatex", "```{=latex}\n\\loop\\iftrue\\repeat\n```"],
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
});
