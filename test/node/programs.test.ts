import { spawn as start } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { command, lit, projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { spawn } from "../support/tools.ts";

// These run the bundle, where backends are separate chunks and their libraries are linked differently.

const SIGNATURES = {
  svg: "<?xml",
  pdf: "%PDF",
  pgf: "\\begin{pgfpicture}",
  tex: "\\documentclass",
  eps: "%!PS-Adobe-3.0 EPSF",
  png: "\x89PNG",
  jpg: "\xff\xd8\xff",
  webp: "RIFF",
  tiff: "MM\0*",
  bmp: "BM",
  gif: "GIF89a",
};

test("a program writes every format, and the same bytes on each run", () => {
  const program = `const picture = text("λ").atop(circle(1).fc("gold"));
for (const format of ${JSON.stringify(Object.keys(SIGNATURES))}) await renderFile("a." + format, picture, { width: 40 });`;
  const [first, second] = [1, 2].map(() => lit({ "p.ts": program }, ["run", "p.ts"]));
  expect(first).toMatchObject({ status: 0, stderr: "" });
  for (const [format, signature] of Object.entries(SIGNATURES)) {
    const [one, other] = [first, second].map(({ dir }) => readFileSync(join(dir, `a.${format}`), "latin1"));
    expect(one.slice(0, signature.length)).toBe(signature);
    expect(other).toBe(one);
  }
});

test("a bad call exits with 2 and no source line; a bad program with 1 and its line", () => {
  const files = { "p.ts": "\nexport const main = mainWith((r: number) => circle(r));" };
  const missing = lit(files, ["run", "p.ts", "-o", "a.svg"]);
  expect([missing.status, missing.stderr.includes("mainWith(")]).toEqual([2, false]);
  expect(missing.stderr).toContain("the argument r is missing");
  const bad = lit(files, ["run", "p.ts", "-o", "a.svg", "big"]);
  expect(bad.status).toBe(1);
  expect(bad.stderr).toMatch(/p\.ts:2:\d+: .*with r = "big"/);
});

test("under plain Node it reads the process's arguments, and reports for itself", () => {
  const from = (entry) => JSON.stringify(pathToFileURL(join(projectRoot, "dist", entry)));
  const dir = scratch({
    "p.mjs": `import { circle } from ${from("index.js")}; import { mainWith } from ${from("node.js")}; await mainWith(circle(1))();`,
  });
  const run = (...args) => spawn([process.execPath, "p.mjs", ...args], { cwd: dir });
  expect(run("-x")).toMatchObject({ status: 2, stderr: "unknown option -x; see --help\n" });
  expect(run("-o", "a.svg").status).toBe(0);
  expect(readFileSync(join(dir, "a.svg"), "utf8")).toContain("<path");
});

test("--loop redraws after each save, survives an error, and follows a new import", async () => {
  const program = (colour, head = "") => `${head}\nexport const main = mainWith(circle(1).fc(${colour}));`;
  const dir = scratch({ "p.ts": program('"red"'), "colour.ts": 'export default "blue";' });
  const child = start(command[0], [...command.slice(1), "run", "p.ts", "-plo", "a.svg"], { cwd: dir });
  onTestFinished(() => child.kill());
  let said = "";
  child.stderr.on("data", (data) => {
    said += data;
  });
  const saveAndHear = async (name, content, message) => {
    said = "";
    if (name) {
      writeFileSync(join(dir, "saving"), content);
      renameSync(join(dir, "saving"), join(dir, name));
    }
    await vi.waitFor(() => expect(said).toContain(message), { timeout: 60_000 });
    return readFileSync(join(dir, "a.svg"), "utf8");
  };
  expect(await saveAndHear(undefined, "", "drawn")).toContain("#ff0000");
  expect(await saveAndHear("p.ts", program("("), "p.ts:2:")).toContain("#ff0000");
  expect(await saveAndHear("p.ts", program("colour", 'import colour from "./colour.ts";'), "drawn")).toContain(
    "#0000ff",
  );
  expect(await saveAndHear("colour.ts", 'export default "lime";', "drawn")).toContain("#00ff00");
  child.kill();
  await once(child, "close");
});
