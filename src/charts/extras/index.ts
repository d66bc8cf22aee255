export { constrain } from "./constrain.ts";
export { type LSystemOptions, lSystem } from "./l-system.ts";
export { colorRamp, type Palette, palette } from "./palettes.ts";
export { type Random, seededRandom } from "./random.ts";
export { type Turtle, turtle } from "./turtle.ts";
