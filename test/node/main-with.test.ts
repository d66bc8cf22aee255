import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { circle, rect } from "../../src/index.ts";
import { mainWith } from "../../src/node/index.ts";
import { UsageError } from "../../src/node/usage-error.ts";
import { scratch } from "../support/scratch.ts";

const dot = circle(1);
const named = { dot, bar: (length) => rect(length, 1).lw("none") };

async function drawn(main, ...args) {
  const path = join(scratch(), "out.svg");
  await main(["-o", path, ...args]);
  return readFileSync(path, "utf8");
}

async function printed(main, ...args) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await main(args);
  return log.mock.lastCall[0];
}

test("flags have short, long and joined forms, and -h is the height", async () => {
  for (const args of [
    ["-w", "30", "-h", "20", "-p"],
    ["--width=30", "--height", "20", "--pretty"],
    ["-pw30", "-h20"],
  ]) {
    expect(await drawn(mainWith(dot), ...args)).toMatch(/width="30" height="20".*>\n {2}<path/);
  }
});

test("a record is listed and selected from", async () => {
  expect(await printed(mainWith(named), "--list")).toBe("dot\nbar");
  expect(await drawn(mainWith(named), "-S", "bar", "-w", "40", "4")).toContain('width="40" height="10"');
});

test("help shows what each picture takes", async () => {
  expect(await printed(mainWith(named), "-?")).toMatch(/-S dot\n.*-S bar length\n.*--loop/s);
  const main = mainWith(async (depth, _note = "a, (b", ...others) => circle(depth + others.length));
  expect(await printed(main, "--help")).toContain("depth [_note] [others...]");
});

test("arguments are read by their look, their default or their kind", async () => {
  const seen = vi.fn(() => dot);
  await drawn(
    mainWith(async (...all) => seen(...all)),
    "20",
    "-1.5",
    "red",
    "true",
    "0x10",
    "--",
    "-x",
  );
  await drawn(
    mainWith(
      (a) =>
        (b = "") =>
          seen(a, b),
      ["string"],
    ),
    "007",
    "12",
  );
  await drawn(
    mainWith((a, b = 3) => seen(a, b)),
    "1",
  );
  expect(seen.mock.calls).toEqual([
    [20, -1.5, "red", true, "0x10", "-x"],
    ["007", "12"],
    [1, 3],
  ]);
});

test("an error in the function names the arguments", async () => {
  await expect(
    drawn(
      mainWith((radius) => circle(radius)),
      "big",
    ),
  ).rejects.toThrow(/^circle: .* \(with radius = "big"\)$/);
});

test.each([
  [mainWith(dot), ["--widht", "3"], 'unknown option --widht; did you mean "--width"?'],
  [mainWith(dot), ["-w"], "-w needs a value"],
  [mainWith(dot), ["-w", "-p"], "-w needs a value"],
  [mainWith(dot), ["-w", "wide"], 'width must be a number from 0.01 to 1,000,000, not "wide"'],
  [mainWith(dot), ["-h", "-5"], "not -5"],
  [mainWith(dot), ["--pretty=no"], "--pretty takes no value"],
  [mainWith(dot), ["-o", "a.doc"], "is not one of the formats"],
  [mainWith(dot), ["-o", join("no such folder", "a.svg")], "its folder does not exist"],
  [mainWith(dot), ["-o", ""], "no output file"],
  [mainWith(dot), ["7"], 'unexpected argument "7"'],
  [mainWith(dot), ["-S", "a"], "no named pictures"],
  [mainWith(named), [], "choose a picture with -S NAME, from: dot, bar"],
  [mainWith(named), ["-S", "toString"], 'no picture is named "toString"'],
  [mainWith(named), ["-S", "bar"], "the argument length is missing"],
  [mainWith((n = 2) => circle(n)), ["two"], 'the argument n must be a number, not "two"'],
  [mainWith((n) => circle(n), ["integer"]), ["2.5"], "must be a whole number"],
  [mainWith((_side) => dot, [["left", "right"]]), ["up"], "must be one of left, right"],
])("a bad call is a usage error: %#", async (main, args, message) => {
  const path = join(scratch(), "out.svg");
  const error = await main(["-o", path, ...args]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
  expect(existsSync(path)).toBe(false);
});

test("what cannot be drawn is the program's fault", async () => {
  expect(() => mainWith(dot.path)).toThrow("draw it with .stroke()");
  await expect(drawn(mainWith(() => {}))).rejects.toThrow(TypeError);
});
