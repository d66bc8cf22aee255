import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { describe, expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { mustRun, spawn } from "../support/tools.ts";

const built = (name) => pathToFileURL(join(projectRoot, `dist/${name}.js`)).href;
const plugin = async (name) => (await import(built(name))).default();

const FILES = {
  "README.md": `# Shapes\n\n${fence("ts", "import { side } from './side.ts';", "export const box: Diagram = square(side);")}${fence(
    "ts",
    "export function explode() { throw new Error('bang'); }",
    "export const main = (args: string[]) => console.log(box.width, args);",
  )}${fence("diagram", "throw 'figures stay behind'")}`,
  "side.ts": "export const side: number = 4;",
  "use.mjs": "import { box } from './README.md';\nconsole.log(box.width);",
  "bad.md": `Text.\n\n${fence("ts", "const = 1;")}`,
};

describe("esbuild", () => {
  const bundle = async (dir, entry, platform) =>
    build({
      entryPoints: [entry],
      absWorkingDir: dir,
      outfile: "out.mjs",
      bundle: true,
      format: "esm",
      platform,
      logLevel: "silent",
      plugins: [await plugin("esbuild")],
    });

  test.each(["node", "browser"])("bundles a document for %s", async (platform) => {
    const dir = scratch(FILES);
    await bundle(dir, "use.mjs", platform);
    expect(mustRun([process.execPath, "out.mjs"], dir)).toBe("4\n");
  });

  test("reports a fault at the document's line", async () => {
    await expect(bundle(scratch(FILES), "bad.md", "node")).rejects.toMatchObject({
      errors: [{ location: { line: 4, column: 6 } }],
    });
  });
});

describe("Vite", () => {
  test("builds a library that imports a document", async () => {
    const root = scratch(FILES);
    const lib = { entry: "use.mjs", formats: ["es"], fileName: () => "out.mjs" };
    await buildWithVite({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [await plugin("vite")],
      build: { lib },
    });
    expect(mustRun([process.execPath, "dist/out.mjs"], root)).toBe("4\n");
  });

  test("lets vitest test a README, and blames its lines", () => {
    const dir = scratch({
      ...FILES,
      "vitest.config.mjs":
        'import lit from "lit-diagrams/vite";\nexport default { plugins: [lit()], test: { globals: true, include: ["README.md"] } };',
    });
    writeFileSync(
      join(dir, "README.md"),
      fence("ts", "test('a', () => expect(square(2).width).toBe(2));", "test('b', () => expect(1).toBe(2));"),
    );
    mkdirSync(join(dir, "node_modules"));
    symlinkSync(projectRoot, join(dir, "node_modules/lit-diagrams"), "junction");
    const env = { ...process.env, NO_COLOR: "1" };
    const { stdout, stderr } = spawn([process.execPath, join(projectRoot, "node_modules/vitest/vitest.mjs"), "run"], {
      cwd: dir,
      env,
    });
    expect(stdout).toContain("1 failed | 1 passed");
    expect(stderr).toContain("README.md:3:27");
  });
});

describe("the Node loader", () => {
  const node = (files, ...args) =>
    spawn([process.execPath, "--import", built("register"), ...args], { cwd: scratch(files) });

  test("runs a document and calls its main", () => {
    expect(node(FILES, "README.md", "-x")).toMatchObject({ status: 0, stdout: "4 [ '-x' ]\n" });
  });

  test("imports one without calling main, with stack traces at its lines", () => {
    const { stdout, stderr } = node({ ...FILES, "use.mjs": "(await import('./README.md')).explode();" }, "use.mjs");
    expect(stdout).toBe("");
    expect(stderr).toContain("README.md:9:35");
  });

  test("reports a syntax error at its line", () => {
    expect(node(FILES, "bad.md")).toMatchObject({ status: 1, stderr: expect.stringContaining("bad.md:4:7: ") });
  });
});
