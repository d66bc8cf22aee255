export { Shape } from "../diagram.ts";
