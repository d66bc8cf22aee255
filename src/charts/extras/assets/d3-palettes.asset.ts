// Built into dist/assets/d3-palettes.cjs. Elsewhere, import only its types.

import * as d3 from "d3-scale-chromatic";

export const sets = {
  tableau: d3.schemeTableau10,
  dark: d3.schemeDark2,
  pastel: d3.schemePastel1,
  paired: d3.schemePaired,
};

export const ramps = {
  viridis: d3.interpolateViridis,
  cividis: d3.interpolateCividis,
  magma: d3.interpolateMagma,
  inferno: d3.interpolateInferno,
  plasma: d3.interpolatePlasma,
  turbo: d3.interpolateTurbo,
  blues: d3.interpolateBlues,
  greens: d3.interpolateGreens,
  greys: d3.interpolateGreys,
  oranges: d3.interpolateOranges,
  purples: d3.interpolatePurples,
  reds: d3.interpolateReds,
  "blue-red": (share: number): string => d3.interpolateRdBu(1 - share),
  "brown-teal": d3.interpolateBrBG,
  "purple-orange": d3.interpolatePuOr,
};
