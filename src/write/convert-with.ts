import { spawnSync } from "node:child_process";

/** Passes a picture through a program. Nothing if that is not installed, fails, or takes over a minute. */
export function convertWith([program = "", ...args]: string[], input: Uint8Array): Buffer | undefined {
  // A fixed date makes the same bytes every time.
  const env = { ...process.env, SOURCE_DATE_EPOCH: "0" };
  const { status, stdout } = spawnSync(program, args, { input, env, maxBuffer: 1 << 28, timeout: 60_000 });
  return status === 0 && stdout.length > 0 ? stdout : undefined;
}
