import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchFiles } from "../../src/node/watch-files.ts";
import { scratch } from "../support/scratch.ts";

function watching(paths) {
  const seen = new Set();
  const watcher = watchFiles(paths, (changed) => {
    for (const path of changed) seen.add(path);
  });
  onTestFinished(() => watcher.close());
  const expectChange = async (path, change) => {
    seen.clear();
    change();
    await vi.waitFor(() => expect([...seen]).toEqual([path]), { timeout: 20_000 });
  };
  return { watcher, expectChange };
}

test("it sees writes, saves by rename and removal, time after time, and no other file", async () => {
  const dir = scratch({ a: "" });
  const [a, other] = [join(dir, "a"), join(dir, "other")];
  const { expectChange } = watching([a]);
  for (const text of ["1", "22"]) {
    await expectChange(a, () => {
      writeFileSync(other, text);
      renameSync(other, a);
    });
    await expectChange(a, () => writeFileSync(a, `${text} again`));
  }
  await expectChange(a, () => rmSync(a));
});

test("a file and its folders need not exist yet, and the set can change", async () => {
  const dir = scratch({ old: "" });
  const deep = join(dir, "x", "y", "new");
  const { watcher, expectChange } = watching([join(dir, "old")]);
  watcher.setPaths([deep]);
  await expectChange(deep, () => {
    writeFileSync(join(dir, "old"), "ignored");
    mkdirSync(join(dir, "x", "y"), { recursive: true });
    writeFileSync(deep, "1");
  });
  await expectChange(deep, () => writeFileSync(deep, "22"));
});

test("a file that stays empty has changed too", async () => {
  const path = join(scratch({ a: "words" }), "a");
  await watching([path]).expectChange(path, () => writeFileSync(path, ""));
});
