export type { Font, FontName } from "./fonts/font.ts";
export type { Label } from "./label.ts";
export { math } from "./math/math.ts";
export { richText } from "./rich/rich-text.ts";
export type { TextAlign } from "./set-text.ts";
export { alignedText, baselineText, type Text, text, topLeftText } from "./text.ts";
