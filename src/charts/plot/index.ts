export type { PlotOptions } from "./assemble.ts";
export type { AxisOptions } from "./axes.ts";
export type { Mark } from "./mark.ts";
export { plot } from "./plot.ts";
