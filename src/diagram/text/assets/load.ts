import type { PackedFont } from "../fonts/packed-font.ts";
import type { System } from "../shape.ts";
import { runsOf } from "../system/direction.ts";
import { systemFaceFor } from "../system/faces.ts";
import { loadAsset } from "./load-asset.ts";

export const system: System | undefined = { faceFor: systemFaceFor, runsOf };
export const loadPackedFont = (name: string): PackedFont => loadAsset(`${name}.json`);
export const loadLineBreak = (): typeof import("linebreak") => loadAsset("linebreak.cjs");

type MathJax = typeof import("../math/mathjax.asset.ts");

/** Through a loader that has its bytecode, which saves half the time of a first formula. */
export const loadMathJax = (): MathJax => loadAsset<{ mathJax: MathJax }>("../load-mathjax.cjs").mathJax;
