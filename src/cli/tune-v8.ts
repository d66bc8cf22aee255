import { setFlagsFromString } from "node:v8";
import { SAVES_BYTECODE } from "../node/saves-bytecode.ts";

/** That of Node 20. Another may lack these flags, and would say so on standard error. */
const TUNED_VERSION = "11.3.";

/**
 * Most of a weave's code is done before its optimised form is ready, and optimising takes the core that the program
 * needs. So code has to run longer first, and the young heap grows sooner. V8 refuses bytecode that was saved under
 * other flags, Node's own too, so call this once the scripts are loaded.
 */
export function tuneV8ForShortRun(): void {
  if (!process.versions.v8.startsWith(TUNED_VERSION) || process.env[SAVES_BYTECODE]) return;
  setFlagsFromString("--interrupt-budget=400000 --semi-space-growth-factor=4");
}
