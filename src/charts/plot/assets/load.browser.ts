// What the browser build has in place of load.ts.

import d3 from "asset:d3-plot.cjs";
import type * as onDisk from "./load.ts";

export const loadD3 = (() => d3) as typeof onDisk.loadD3;
