import { constants } from "node:os";

/** Makes Ctrl-C and its kin an ordinary exit, whose listeners stop child processes and remove scratch folders. */
export function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
