import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { command } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";

test("--watch follows a file that the program reads", async () => {
  const doc = '`{ts} (await import("node:fs")).readFileSync("data.txt", "utf8")`';
  const dir = scratch({ "doc.md": doc, "data.txt": "old" });
  const watcher = spawn(command[0], [command[1], "doc.md", "--watch", "-o", "out.md"], { cwd: dir });
  onTestFinished(() => watcher.kill());
  const output = () => expect.poll(() => readFileSync(join(dir, "out.md"), "utf8"), { timeout: 60_000 });
  await output().toBe("old\n");
  writeFileSync(join(dir, "data.txt"), "new");
  await output().toBe("new\n");
});
