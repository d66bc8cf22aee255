import { loadScript } from "./load-script.ts";

const pipeline = loadScript<typeof import("./pipeline.ts")>(new URL("pipeline.cjs", import.meta.url), "document");

export const { compileModule, formatMessage, LITERATE_FILE, runCode, tangle, weave } = pipeline.api();
