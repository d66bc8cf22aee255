import { join } from "node:path";
import { loadScript } from "./load-script.ts";

export const library = loadScript<typeof import("./library.ts")>(join(__dirname, "library.cjs"), "drawing");
