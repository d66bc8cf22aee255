import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";
import type { Socket } from "node:net";

const IS_WINDOWS = process.platform === "win32";
/** It reads until its input closes, which the system does for us however we end. A line calls it off. */
const GUARD = 'read -r _ || kill -s KILL -- "-$0"';

const living = new Set<ChildProcess>();
const killAll = (): void => living.forEach(killGroup);

/** Kills a child of `spawnGroup`, and all that it has started. */
export function killGroup({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid === undefined || exitCode !== null || signalCode !== null) return;
  if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
  else signalGroup(pid);
}

function signalGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // Nobody is left in it.
  }
}

/** Starts a process that cannot outlive this one, even after a SIGKILL. Nor can its own children outlive it. */
export function spawnGroup(program: string, args: string[], options: SpawnOptions): ChildProcess {
  const child = spawn(program, args, { ...options, detached: !IS_WINDOWS });
  const { pid } = child;
  if (pid === undefined) return child;
  // Before any listener that removes the folder in which it works.
  if (living.size === 0) process.prependListener("exit", killAll);
  living.add(child);
  child.on("exit", () => {
    living.delete(child);
    if (living.size === 0) process.off("exit", killAll);
  });
  if (IS_WINDOWS) return child;
  const guard = spawn("/bin/sh", ["-c", GUARD, String(pid)], { stdio: ["pipe", "ignore", "ignore"], detached: true });
  for (const handle of [guard, guard.stdin as Socket | null]) handle?.on("error", () => {}).unref();
  return child.on("exit", () => {
    signalGroup(pid);
    guard.stdin?.end("\n");
  });
}

/** Longer delays overflow Node's timers, which then fire at once. */
export const delayOf = (seconds: number): number => Math.min(seconds * 1000, 2 ** 31 - 1);

export interface Limits {
  seconds: number;
  signal?: AbortSignal | undefined;
}

/** Calls `stop` once, when the time is up or the signal comes. Gives the function that calls this off. */
export function watchLimits({ seconds, signal }: Limits, stop: (why: "timedOut" | "aborted") => void): () => void {
  const release = (): void => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  };
  const end = (why: "timedOut" | "aborted"): void => {
    release();
    stop(why);
  };
  const abort = (): void => end("aborted");
  const timer = setTimeout(end, delayOf(seconds), "timedOut");
  signal?.addEventListener("abort", abort);
  return release;
}
