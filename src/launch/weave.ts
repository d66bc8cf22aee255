import { loadPipeline } from "./load-pipeline.ts";

const { pipeline } = loadPipeline(new URL("pipeline.cjs", import.meta.url));

export const { compileModule, formatMessage, LITERATE_FILE, runCode, tangle, weave } = pipeline.api();
