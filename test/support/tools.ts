import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

/** The full path of a program on PATH. */
export function findTool(name) {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));
  return candidates.flatMap((path) => [path, `${path}.exe`]).find(existsSync);
}

/** A program; a file of TeX's, by a name that ends in `.sty`; or a font, by its name after `font:`. */
function isInstalled(name) {
  if (name.startsWith("font:")) return Boolean(spawn(["fc-list", name.slice("font:".length)]).stdout);
  return name.endsWith(".sty") ? spawn(["kpsewhich", name]).status === 0 : findTool(name) !== undefined;
}

/** A suite that needs outside programs: without them it skips with a notice, or fails under `CI=true`. */
export function describeWith(tools, title, suite) {
  if (import.meta.env.MODE === "quick") return describe.skip(title, suite);
  const missing = tools.filter((tool) => !isInstalled(tool)).join(", ");
  if (!missing) return describe(title, suite);
  if (process.env.CI === "true") {
    return test(title, () => {
      throw new Error(`not installed: ${missing}`);
    });
  }
  process.stderr.write(`skipping "${title}": it needs ${missing}\n`);
  return describe.skip(`${title} (needs ${missing})`, suite);
}

export function spawn([program, ...args], options = {}) {
  return spawnSync(program, args, { encoding: "utf8", timeout: 500_000, maxBuffer: 1 << 28, ...options });
}

/** Runs a program that has to succeed, and returns its standard output. */
export function mustRun(argv, cwd) {
  const { status, stdout, stderr, error } = spawn(argv, { cwd });
  if (status !== 0) throw new Error(`${argv.join(" ")} failed: ${error ?? (stderr || stdout).slice(-2000)}`);
  return stdout;
}
