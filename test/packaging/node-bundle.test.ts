import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { mustRun } from "../support/tools.ts";

const MAIN = `
  import { circle, Diagram } from "lit-diagrams";
  import { renderString } from "lit-diagrams/node";
  console.log(circle(1) instanceof Diagram, (await renderString("svg", circle(1))).includes("<path"));`;

function project() {
  const dir = scratch({ "main.mjs": MAIN });
  const isNeeded = (path) => !/dist.(typescript|types|assets)/.test(path);
  for (const name of ["package.json", "dist"])
    cpSync(join(projectRoot, name), join(dir, "node_modules/lit-diagrams", name), {
      recursive: true,
      filter: isNeeded,
    });
  return dir;
}

test("under Node, the library's two entries are one copy", () => {
  expect(mustRun([process.execPath, "main.mjs"], project())).toBe("true true\n");
});

test("a program that is bundled for Node runs without the package", async () => {
  const dir = project();
  const options = { bundle: true, platform: "node", format: "esm", external: ["@napi-rs/canvas"] };
  await build({ absWorkingDir: dir, entryPoints: ["main.mjs"], outfile: "bundle.mjs", ...options });
  rmSync(join(dir, "node_modules"), { recursive: true });
  expect(mustRun([process.execPath, "bundle.mjs"], dir)).toBe("true true\n");
});
