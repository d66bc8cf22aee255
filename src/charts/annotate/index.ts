export { type AngleMarkOptions, angleMark } from "./angle-mark.ts";
export { type BraceOptions, brace } from "./brace.ts";
export { type CalloutOptions, callout } from "./callout.ts";
export { type DimensionOptions, dimension } from "./dimension.ts";
export { type DottedOptions, dotted, type HatchedOptions, hatched } from "./patterns.ts";
export { type TextAlongOptions, textAlong } from "./text-along.ts";
