import { build, initialize, transform } from "esbuild";

let hasStarted = false;

/** Starts esbuild's process, which then gets ready while we parse. */
export function startEsbuild(): { build: typeof build; transform: typeof transform } {
  try {
    if (!hasStarted) initialize({});
  } catch {
    // The host program has started it already.
  }
  hasStarted = true;
  return { build, transform };
}
