import { createRequire } from "node:module";

const { pipeline }: typeof import("./load-pipeline.ts") = createRequire(import.meta.url)("./load-pipeline.cjs");

export const { compileModule, formatMessage, LITERATE_FILE, runCode, tangle, weave } = pipeline.api();
