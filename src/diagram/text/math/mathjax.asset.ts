// Built into dist/assets/mathjax.cjs, the one copy for labels and prose. Elsewhere, import only its types.
export { createEngine, SVG } from "../../../maths/engine.ts";
export { createTypesetter } from "./typesetter.ts";
