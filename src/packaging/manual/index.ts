// `npm run docs`: brings the pictures in the manual's pages up to date, and builds its site in `manual`.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withScratchFolder } from "../../node/scratch-folder.ts";
import { PICTURES, withPictures } from "./pictures.ts";
import { gatherSources, manualPages } from "./sources.ts";

const files = new Map<string, string>();
for (const path of manualPages()) {
  const { page, files: pictures } = await withPictures(path, readFileSync(path, "utf8"));
  for (const [name, text] of [[path, page] as const, ...pictures]) files.set(name, text);
}
for (const folder of ["docs", "examples"]) rmSync(join(folder, PICTURES), { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

await withScratchFolder(async (sources) => {
  await gatherSources(sources);
  const args = ["dist/cli.cjs", "build", sources, "-o", "manual", ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
});
