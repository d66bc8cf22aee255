import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";
import type { Socket } from "node:net";

const IS_WINDOWS = process.platform === "win32";
/** It reads until its input closes, which the system does for us however we end. A line calls it off. */
const GUARD = 'read -r _ || kill -s KILL -- "-$0"';
/** It becomes the program once it has read a line, and ends if its input closes first. */
const GATE = 'read -r _ && exec "$@"';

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

/**
 * Starts a process that cannot outlive this one, even after a SIGKILL. Nor can its own children outlive it.
 * Its guard starts after it, so it has to wait for input from us, and end if none comes.
 */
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

/** The status with which a process of `spawnGatedGroup` ends if there is no such program. */
export const NOT_FOUND_STATUS = 127;

/** Like `spawnGroup`, for a program that sets to work at once. It gets no standard streams. */
export function spawnGatedGroup(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv): ChildProcess {
  if (IS_WINDOWS) return spawnGroup(program, args, { cwd, env, stdio: "ignore" });
  // A shell drops a variable such as TEXINPUTS.xelatex.
  const dropped = Object.keys(env).filter((name) => /\W/.test(name));
  const restoring = dropped.length > 0 ? ["env", ...dropped.map((name) => `${name}=${env[name]}`)] : [];
  const child = spawnGroup("/bin/sh", ["-c", GATE, "sh", ...restoring, program, ...args], {
    cwd,
    env,
    stdio: ["pipe", "ignore", "ignore"],
  });
  child.stdin?.on("error", () => {}).end("\n");
  return child;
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
