import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { weave } from "../../src/weave/index.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";

const woven = async (path, value, to = "markdown") => String(await weave({ path, value }, { to, fragment: true }));

test("weaving the same text again runs its program again", async () => {
  const source = "`{ts} process.pid`";
  expect(await woven("a.md", source)).not.toBe(await woven("a.md", source));
});

test("weaving again sees a changed import", async () => {
  const dir = scratch({ "n.ts": "export default 1;" });
  const again = () => woven(join(dir, "a.md"), `${fence("ts hide", "import n from './n.ts';")}\`{ts} n\``);
  expect(await again()).toBe("1\n");
  writeFileSync(join(dir, "n.ts"), "export default 2;");
  expect(await again()).toBe("2\n");
});

test("a fault moves with its chunk when only prose has changed", async () => {
  const faulty = fence("ts output", "null.x");
  await expect(woven("a.md", faulty)).rejects.toMatchObject({ line: 2 });
  await expect(woven("a.md", `New.\n\n${faulty}`)).rejects.toMatchObject({ line: 4 });
});

test("a formula follows a change to the macro that it uses", async () => {
  const page = (body) => woven("a.md", `---\nheader-includes: \\newcommand{\\m}{${body}}\n---\n$\\m$`, "html");
  const first = await page("x");
  expect(await page("x")).toBe(first);
  expect(await page("y")).not.toBe(first);
});
