export { type Animation, animate, movie, still } from "./animation.ts";
export type { Easing } from "./easing.ts";
