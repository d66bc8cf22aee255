import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const lit = (...args: string[]): string[] => [process.execPath, projectFile("dist/cli.cjs"), ...args];

/** Commands that run one after another, as one job. */
export type Job = string[][];

// Where it is set, loading these certificates takes Node longer than starting does.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function run([program = "", ...args]: string[], cwd: string): void {
  const { status, stderr, error } = spawnSync(program, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw new Error(`${program} failed; docs/performance.md lists what to install\n${error ?? stderr}`);
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

function secondsFor(job: Job, cwd: string): number {
  const start = performance.now();
  for (const command of job) run(command, cwd);
  return (performance.now() - start) / 1000;
}

/** The median wall time of each job. They take turns, so that a busy moment slows them all. */
export function sideBySide(jobs: Job[], cwd: string, rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => jobs.map((job) => secondsFor(job, cwd)));
  return jobs.map((_, index) => median(times.map((round) => round[index] ?? Number.NaN)));
}

/** Median wall time, and the peak memory of the command's largest process. */
export function timeAndMemory(command: string[], cwd: string): { seconds: number; megabytes: number } {
  const [seconds = Number.NaN] = sideBySide([[["time", "-f", "%M", "-o", "memory.txt", ...command]]], cwd, 3);
  return { seconds, megabytes: Number(readFileSync(join(cwd, "memory.txt"), "utf8")) / 1024 };
}
