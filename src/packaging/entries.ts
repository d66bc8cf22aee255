/** The modules of `dist`, by name. They share chunks, so a process holds one copy of the library. */
export const entries: Record<string, string> = {
  index: "src/index.ts",
  node: "src/node/index.ts",
  weave: "src/weave/index.ts",
  cli: "src/cli/main.ts",
  runner: "src/program/runner/runner.ts",
};
