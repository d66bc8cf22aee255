import { type ChildProcess, spawn } from "node:child_process";
import { loadedFiles } from "../loaded-files.ts";
import { watchFiles } from "../watch-files.ts";

/** What `lit-diagrams run` says of the program, as JSON in `LIT_DIAGRAMS_RUN`. */
interface Run {
  /** Node's arguments, up to the program's own. */
  command: string[];
  sources: string[];
}

function thisRun(): Run {
  const script = process.argv.slice(1, 2);
  const described = process.env.LIT_DIAGRAMS_RUN;
  return described ? JSON.parse(described) : { command: script, sources: script };
}

const filesUsed = (): string[] => [...thisRun().sources, ...loadedFiles];

/**
 * Draws now, and again after each change until the process is stopped. Modules cannot be reloaded, so each drawing
 * is the same command in a child, which knows by its environment to draw once and report which files it used.
 */
export async function loop(draw: () => Promise<void>): Promise<void> {
  if (process.env.LIT_DIAGRAMS_REDRAW && process.send) {
    return draw().finally(() => process.send?.(filesUsed()));
  }
  let child: ChildProcess | undefined;
  const redraw = (): void => {
    child?.kill();
    child = spawn(process.execPath, [...process.execArgv, ...thisRun().command, ...process.argv.slice(2)], {
      stdio: ["ignore", "inherit", "inherit", "ipc"],
      env: { ...process.env, LIT_DIAGRAMS_REDRAW: "1" },
    });
    child.on("message", (files) => watcher.setPaths(files as string[]));
    child.on("error", (error) => console.error(error.message));
    child.on("close", (status) => status === 0 && console.error("drawn; watching for changes (Ctrl-C stops)"));
  };
  const watcher = watchFiles(filesUsed(), redraw);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      child?.kill();
      process.kill(process.pid, signal);
    });
  }
  redraw();
  return new Promise(() => {});
}
