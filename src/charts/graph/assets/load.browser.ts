// What the browser build has in place of load.ts.

import d3Force from "asset:d3-force.cjs";
import dagre from "asset:dagre.cjs";
import type * as onDisk from "./load.ts";

export const loadDagre = (() => dagre) as typeof onDisk.loadDagre;
export const loadD3Force = (() => d3Force) as typeof onDisk.loadD3Force;
