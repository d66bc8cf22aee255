import { loadScript } from "./load-script.ts";

export const library = loadScript<typeof import("./library.ts")>(new URL("library.cjs", import.meta.url), "drawing");
