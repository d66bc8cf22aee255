import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const allIn = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name))];

/** Tests that run the command use `dist`, which must match the source. */
export default function buildFirst() {
  // The script is among the first files that a build writes, and the types are the last.
  const builtAt = Math.min(changedAt("dist/pipeline.cjs"), changedAt("dist/types/src/index.d.ts"));
  const inputs = ["package.json", ...allIn("src"), ...allIn("filters")];
  if (inputs.some((path) => changedAt(path) >= builtAt)) execSync("npm run --silent build", { stdio: "inherit" });
}
