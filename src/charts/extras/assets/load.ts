import { loadAsset } from "../../../diagram/text/assets/load-asset.ts";

export const loadPalettes = (): typeof import("./d3-palettes.asset.ts") => loadAsset("d3-palettes.cjs");
export const loadRandom = (): typeof import("./d3-random.asset.ts") => loadAsset("d3-random.cjs");
export const loadKiwi = (): typeof import("./kiwi.asset.ts") => loadAsset("kiwi.cjs");
