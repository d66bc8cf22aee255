/** The modules of `dist`, by name. They share chunks, so a process holds one copy of the library. */
export const entries: Record<string, string> = {
  index: "src/index.ts",
  node: "src/node/index.ts",
  weave: "src/weave/index.ts",
  cli: "src/cli/main.ts",
  remark: "filters/remark.ts",
  pandoc: "filters/pandoc/main.ts",
  esbuild: "filters/esbuild.ts",
  vite: "filters/vite.ts",
  register: "filters/register.ts",
  "node-hooks": "filters/node-hooks.ts",
  runner: "src/program/runner/runner.ts",
};
