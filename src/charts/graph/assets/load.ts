import { loadAsset } from "../../../diagram/text/assets/load-asset.ts";

export const loadDagre = (): typeof import("../layouts/dagre.asset.ts") => loadAsset("dagre.cjs");
export const loadD3Force = (): typeof import("../layouts/d3-force.asset.ts") => loadAsset("d3-force.cjs");
