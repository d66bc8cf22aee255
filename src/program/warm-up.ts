import { startEsbuild } from "./bundle/esbuild.ts";
import { prepareRunner } from "./runner/spawn.ts";

/** Only a guess, made before parsing. A wrong one costs a little time, and changes no result. */
const MAY_RUN = /(```|~~~).{0,200}(diagram|output)|`\{(ts|js)|\{\{<\s*include|\\begin\{diagram|\\eval|\\perform/i;

/** Starts esbuild and the program's process, if the document seems to need them, so that they boot while it is read. */
export function warmUpFor(source: string): void {
  if (!MAY_RUN.test(source)) return;
  prepareRunner();
  startEsbuild();
}
