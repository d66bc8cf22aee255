export { formatMessage } from "./format-message.ts";
export type { Format } from "./formats.ts";
export { compileModule, LITERATE_FILE } from "./module.ts";
export type { ReadOptions, WeaveOptions } from "./options.ts";
export { type CodeResult, type FigurePicture, type FigureResult, type RunCodeOptions, runCode } from "./results.ts";
export { type TangleOptions, tangle } from "./tangle.ts";
export { weave } from "./weave.ts";
