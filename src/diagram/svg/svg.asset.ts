export { readSvg } from "./reader/read-svg.ts";
