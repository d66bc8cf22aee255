export * from "./annotate/index.ts";
export * from "./extras/index.ts";
export * from "./graph/index.ts";
export * from "./plot/index.ts";
