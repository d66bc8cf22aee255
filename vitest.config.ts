import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

/** Starting the command or a server, and building up to a limit, take most of the suite's time. */
const SLOW = /support\/(command|typst)\.ts|\/(manual|editor|weave)\/|limits\.test/;

const inOneProcess = (): string[] =>
  readdirSync("test", { recursive: true, encoding: "utf8" })
    .map((name) => `test/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".test.ts") && !SLOW.test(path + readFileSync(path, "utf8")));

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "quick" ? inOneProcess() : ["test/**/*.test.ts"],
    isolate: mode !== "quick",
    // Otherwise vitest empties the style sheets that are imported as text.
    css: true,
    globalSetup: "test/support/build-first.ts",
    maxWorkers: "100%",
    // Many tests wait for TeX or a browser. The limit only catches hangs; no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
