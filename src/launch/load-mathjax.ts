import { join } from "node:path";
import { loadCommonJs } from "./load-script.ts";

export const mathJax = loadCommonJs(join(__dirname, "assets/mathjax.cjs"), "mathjax", "drawing");
