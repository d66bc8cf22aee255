import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { command, lit, projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { mustRun } from "../support/tools.ts";

const run = (source, ...args) => lit({ "post.md": source }, ["run", "post.md", ...args]);

describe("run", () => {
  test("gives main all that follows the file, and skips what is only for the page", () => {
    const main = "export const main = async (args) => console.log(args, process.argv.slice(2).length);";
    const source = `${fence("ts", main)}${fence("diagram", "throw 1")}\`{ts} missing\` ![gone](gone.png)`;
    expect(run(source, "-o", "--help", "--")).toMatchObject({ status: 0, stdout: "[ '-o', '--help', '--' ] 3\n" });
  });

  test("warns of a main that nothing calls", () => {
    expect(run(fence("ts", "function main() {}")).stderr).toMatch(/^post\.md:2:1: warning: .*export it/);
    expect(run(fence("ts", "function main() {}", "main();")).stderr).toBe("");
  });

  test("takes a script, with the prelude, and the script's own names first", () => {
    const script =
      "#!/usr/bin/env node\nconst { circle } = { circle: 2 };\nconsole.log(square(circle).width);\nnull.x;";
    const { stdout, stderr, status } = lit({ "a.ts": script }, ["run", "a.ts"]);
    expect({ stdout, status }).toEqual({ stdout: "2\n", status: 1 });
    expect(stderr).toMatch(/^a\.ts:4:6: TypeError.*\n {2}null\.x;\n/);
  });

  test.each([
    ["process.exitCode = 5;", 5],
    ["process.exit(0); throw 1;", 0],
    ["process.on('uncaughtException', () => {}); setTimeout(() => { throw 1; });", 0],
    ["setTimeout(() => { throw 1; });", 1],
    ["await new Promise(() => {});", 1],
    ["export const main = mainWith(circle(1));", 2],
  ])("%s exits with %i", (code, status) => {
    expect(run(fence("ts", code), "--unknown").status).toBe(status);
  });
});

describe("tangle", () => {
  test("gives a file that runs by itself, wherever it is saved, and once under `run`", () => {
    const source =
      fence("ts", "export function main(args: string[]) { console.log(square(side).width, args); }") +
      fence("diagram", "throw 1") +
      fence("ts top", "import { side } from './side.ts'");
    const { dir } = lit({ "post.md": source, "side.ts": "export const side = 3;" }, [
      "tangle",
      "post.md",
      "-o",
      "out/post.ts",
    ]);
    mkdirSync(join(dir, "node_modules"));
    symlinkSync(projectRoot, join(dir, "node_modules/lit-diagrams"), "junction");
    buildSync({
      entryPoints: ["out/post.ts"],
      absWorkingDir: dir,
      outfile: "post.mjs",
      bundle: true,
      format: "esm",
      packages: "external",
    });
    expect(mustRun([process.execPath, "post.mjs", "x"], dir)).toBe("3 [ 'x' ]\n");
    expect(mustRun([...command, "run", "out/post.ts", "x"], dir)).toBe("3 [ 'x' ]\n");
  });

  test("imports just the prelude's names that are used, types too", () => {
    const source = fence("ts", "const text = { rect: 1 }.rect // square", "let v: VectorLike = circle(text)");
    expect(lit({ "a.md": source }, ["tangle", "a.md"]).stdout).toMatch(
      /^import \{ type VectorLike, circle \} from "lit-diagrams";\n\nconst/,
    );
  });
});
