import { loadScript } from "./load-script.ts";

export const library = loadScript<typeof import("./library.ts")>("library.cjs", "drawing");
