import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { afterAll, beforeAll, expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun, spawn } from "../support/tools.ts";

const NPM = ["--prefer-offline", "--no-audit", "--no-fund"];
const USER_FILES = {
  "package.json": '{ "type": "module" }',
  "talk.md": `## Labels\n\n${fence("diagram", 'hsep(1, [text("Label"), math("\\\\eta_x")])')}`,
  "post.md": fence("ts", 'export const main = mainWith(text("Post").frame(1));'),
  "use.ts": `
    import { circle, type Diagram } from "lit-diagrams";
    import esbuild from "lit-diagrams/esbuild";
    import { renderFile } from "lit-diagrams/node";
    import remark from "lit-diagrams/remark";
    import vite from "lit-diagrams/vite";
    import { weave } from "lit-diagrams/weave";
    const dot: Diagram = circle(1);
    // @ts-expect-error: this would pass if the types had not resolved.
    circle("1");
    export const all = [renderFile("dot.svg", dot), (await weave("")).data.assets?.size, remark, esbuild().name, vite().name];`,
};

describeWith(["git", "npm"], "the package", () => {
  let repository = "";
  let tarball = "";

  // A copy, since packing builds again, and other tests are using `dist`.
  beforeAll(() => {
    repository = mkdtempSync(join(tmpdir(), "lit-package-"));
    const tracked = mustRun(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], projectRoot).split(
      "\0",
    );
    for (const path of tracked.filter((path) => path && existsSync(join(projectRoot, path)))) {
      cpSync(join(projectRoot, path), join(repository, path));
    }
    const git = (...args) =>
      mustRun(["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], repository);
    git("init", "-q");
    git("add", "-A");
    git("commit", "-q", "--no-gpg-sign", "-m", "Copy");
    mustRun(["npm", "ci", "--ignore-scripts", ...NPM], repository);
    mustRun(["npm", "pack"], repository);
    tarball = join(
      repository,
      readdirSync(repository).find((name) => name.endsWith(".tgz")),
    );
  }, 600_000);
  afterAll(() => rmSync(repository, { recursive: true, force: true }));

  test("passes publint", async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      level: "warning",
    });
    expect(messages).toEqual([]);
  });

  test.each(["a tarball", "a git URL"])("works when installed from %s", { timeout: 600_000 }, (source) => {
    const dir = scratch(USER_FILES);
    mustRun(["npm", "install", ...NPM, source === "a tarball" ? tarball : `git+${pathToFileURL(repository)}`], dir);
    const lit = (...args) => mustRun([join(dir, "node_modules/.bin/lit-diagrams"), ...args], dir);

    expect(lit("talk.md")).toMatch(/pgfpicture.*Label/s);
    const cli = [process.execPath, join(dir, "node_modules/lit-diagrams/dist/cli.js"), "talk.md", "-o", "talk.pdf"];
    expect(spawn(cli, { cwd: dir, env: { PATH: "" } }).stderr).toContain("Typst makes the PDF");
    expect(readFileSync(join(dir, "talk.pdf"), "latin1")).toMatch(/^%PDF/);
    lit("run", "post.md", "-o", "post.png", "-w", "200");
    expect(readFileSync(join(dir, "post.png")).readUInt32BE(16)).toBe(200);
    const tsc = [process.execPath, join(projectRoot, "node_modules/typescript/bin/tsc")];
    mustRun(
      [...tsc, "use.ts", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"],
      dir,
    );

    const installed = join(dir, "node_modules/lit-diagrams");
    expect(existsSync(join(installed, "LICENSE"))).toBe(true);
    expect(readFileSync(join(installed, "dist/THIRD-PARTY-LICENSES.txt"), "utf8")).toMatch(/Open Font License/i);
  });
});
