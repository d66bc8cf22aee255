export { type FontFiles, loadFont } from "./load-font.ts";
export { loadImage } from "./load-image.ts";
export { type Mainable, mainWith } from "./main-with/index.ts";
export type { ArgumentKind } from "./main-with/parameters.ts";
export type { Format, TextFormat } from "./render/formats.ts";
export { renderBytes, renderFile, renderString } from "./render/index.ts";
export type { RenderOptions } from "./render/options.ts";
export type { Picture } from "./render/scenes.ts";
