import { constants } from "node:os";

let isListening = false;

/**
 * Makes Ctrl-C and its kin an ordinary exit, whose listeners stop child processes and remove scratch folders.
 * A listener has to wait for synchronous work such as a long parse, so call this only once there is something to tidy.
 */
export function exitOnSignals(): void {
  if (isListening) return;
  isListening = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
