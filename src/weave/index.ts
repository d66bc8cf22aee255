export type { Format } from "./formats.ts";
export type { ReadOptions, WeaveOptions } from "./options.ts";
export { type TangleOptions, tangle } from "./tangle.ts";
export { weave } from "./weave.ts";
