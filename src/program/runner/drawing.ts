// All that the runner takes from the library. It is built with the library, of which a process must hold one copy.
export { loadedFiles } from "../../node/loaded-files.ts";
export { expressionValue, figureValue } from "./values.ts";
export { warmLibrary } from "./warm-library.ts";
