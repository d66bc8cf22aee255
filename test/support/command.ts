import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./scratch.ts";
import { spawn } from "./tools.ts";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));
export const command = [process.execPath, join(projectRoot, "dist/cli.cjs")];

/** Runs the built command in a scratch folder holding `files`; by default on the first of them. */
export function lit(files, args = Object.keys(files).slice(0, 1), options = {}) {
  const dir = scratch(files);
  return { dir, ...spawn([...command, ...args], { cwd: dir, ...options }) };
}
