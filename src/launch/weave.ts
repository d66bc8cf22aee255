import { fileURLToPath } from "node:url";
import { loadScript } from "./load-script.ts";

const path = fileURLToPath(new URL("pipeline.cjs", import.meta.url));
const pipeline = loadScript<typeof import("./pipeline.ts")>(path, "document");

export const { compileModule, formatMessage, LITERATE_FILE, runCode, tangle, weave } = pipeline.api();
