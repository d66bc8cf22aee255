import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeAtomically } from "../../src/node/write-atomically.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun } from "../support/tools.ts";

test("a full disk leaves the old file whole, and nothing else", () => {
  const dir = scratch({ "a.txt": "old" });
  // Not `vi.mock`, which misses a module that another file of the quick tests has loaded already.
  const writing = vi.spyOn(fs, "writeSync").mockImplementationOnce((file) => {
    fs.appendFileSync(file, "ne");
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    writing.mockRestore();
    syncBuiltinESMExports();
  });
  expect(() => writeAtomically(join(dir, "a.txt"), "new")).toThrow(/^cannot write .*a\.txt: the disk is full$/);
  expect(fs.readdirSync(dir)).toEqual(["a.txt"]);
  expect(fs.readFileSync(join(dir, "a.txt"), "utf8")).toBe("old");
});

test.each([
  ["folder", "it is a folder"],
  ["missing/a.txt", "its folder does not exist"],
  ["folder/file/a.txt", "is a file, not a folder"],
])("%s cannot be written", (path, reason) => {
  expect(() => writeAtomically(join(scratch({ "folder/file": "" }), path), "x")).toThrow(reason);
});

describeWith(["mkfifo"], "on a system with modes, links and pipes", () => {
  test("a link is followed, even to no file yet, and the mode is kept", () => {
    const dir = scratch({ "real/keep": "" });
    const [link, target] = [join(dir, "link"), join(dir, "real", "target")];
    fs.symlinkSync(join("real", "target"), link);
    writeAtomically(link, "first");
    fs.chmodSync(target, 0o772);
    writeAtomically(link, new TextEncoder().encode("second"));
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect([fs.readFileSync(target, "utf8"), fs.statSync(target).mode & 0o777]).toEqual(["second", 0o772]);
  });

  test("a stream that is open on a file is added to", () => {
    const log = join(scratch({ log: "before " }), "log");
    const stream = fs.openSync(log, "a");
    writeAtomically(`/dev/fd/${stream}`, (write) => ["in ", "pieces"].forEach(write));
    fs.closeSync(stream);
    expect(fs.readFileSync(log, "utf8")).toBe("before in pieces");
  });

  test("a pipe is written to, not replaced", () => {
    const dir = scratch();
    mustRun(["mkfifo", "pipe"], dir);
    const reader = fs.openSync(join(dir, "pipe"), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    writeAtomically(join(dir, "pipe"), "through");
    expect(fs.readFileSync(reader, "utf8")).toBe("through");
    fs.closeSync(reader);
  });
});
