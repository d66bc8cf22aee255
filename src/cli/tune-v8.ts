import { setFlagsFromString } from "node:v8";
import { SAVES_BYTECODE } from "../node/saves-bytecode.ts";

/** That of Node 20. Another may lack these flags, and would say so on standard error. */
const TUNED_VERSION = "11.3.";

const FLAGS = [
  // Most code is done before its optimised form is ready, and optimising takes the core that the program needs.
  "--interrupt-budget=400000",
  "--semi-space-growth-factor=4",
  // A pattern is otherwise compiled twice within its first two uses.
  "--regexp-tier-up-ticks=50",
  "--no-regexp-peephole-optimization",
];

/** V8 refuses bytecode that was saved under other flags, Node's own too, so call this once the scripts are loaded. */
export function tuneV8ForShortRun(): void {
  if (!process.versions.v8.startsWith(TUNED_VERSION) || process.env[SAVES_BYTECODE]) return;
  setFlagsFromString(FLAGS.join(" "));
}
