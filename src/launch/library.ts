// The entry point of `dist/library.cjs`. The build writes a module for each of these, which hands on its names.
export * as index from "../index.ts";
export * as node from "../node/index.ts";
export * as drawing from "../program/runner/drawing.ts";
