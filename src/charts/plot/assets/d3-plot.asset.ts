// Built into dist/assets/d3-plot.cjs. Elsewhere, import only its types.

export { bisectRight, nice, quantile, thresholdScott, ticks } from "d3-array";
export { contours } from "d3-contour";
export { scaleLinear, scaleLog, scaleUtc } from "d3-scale";
