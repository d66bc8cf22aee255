import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Otherwise vitest empties the style sheets that are imported as text.
    css: true,
    globalSetup: "test/support/build-first.ts",
    maxWorkers: "100%",
    // Many tests wait for TeX or a browser. The limit only catches hangs; no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
