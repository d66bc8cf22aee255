import { loadAsset } from "../../../diagram/text/assets/load-asset.ts";

export const loadD3 = (): typeof import("./d3-plot.asset.ts") => loadAsset("d3-plot.cjs");
