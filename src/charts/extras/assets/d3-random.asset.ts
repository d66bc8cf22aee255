// Built into dist/assets/d3-random.cjs. Elsewhere, import only its types.

export { shuffler } from "d3-array";
export { randomExponential, randomLcg, randomNormal } from "d3-random";
