import { loadScript } from "./load-script.ts";

export const pipeline = loadScript<typeof import("./pipeline.ts")>("pipeline.cjs", "document");
