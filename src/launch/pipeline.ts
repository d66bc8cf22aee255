// The entry point of `dist/pipeline.cjs`. In the bundle, `require` runs a module only when it is called.

export const command = (): typeof import("../cli/main.ts") => require("../cli/main.ts");
export const api = (): typeof import("../weave/index.ts") => require("../weave/index.ts");
