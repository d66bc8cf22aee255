// A child process that inherits standard output writes past `process.stdout`. Here it gets a pipe instead.
import children, { ChildProcess, type StdioOptions } from "node:child_process";
import { syncBuiltinESMExports } from "node:module";

type Options = { stdio?: StdioOptions; maxBuffer?: number };
/** Gives where output goes that is caused now, or nothing if no chunk wants it. */
type Sink = () => ((text: string) => void) | undefined;

const LARGEST_OUTPUT = 1 << 26;

/** Nothing if the child does not write to our standard output. */
function piped({ stdio }: Options): StdioOptions | undefined {
  const streams = stdio === "inherit" ? [stdio, stdio, stdio] : Array.isArray(stdio) ? stdio : [];
  const [, output] = streams;
  return output === "inherit" || output === 1 || output === process.stdout
    ? (streams.with(1, "pipe") as StdioOptions)
    : undefined;
}

export function captureChildOutput(sinkNow: Sink): void {
  // Every asynchronous way to start a process ends in this method.
  const prototype = ChildProcess.prototype as ChildProcess & { spawn(options: Options): unknown };
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    const [stdio, sink] = [piped(options), sinkNow()];
    if (!stdio || !sink) return spawn.call(this, options);
    const result = spawn.call(this, { ...options, stdio });
    this.stdout?.setEncoding("utf8").on("data", sink);
    this.stdout = null;
    return result;
  };

  for (const name of ["spawnSync", "execSync", "execFileSync"] as const) {
    const original = children[name] as (...args: unknown[]) => unknown;
    const capturing = (...args: unknown[]): unknown => {
      const at = args.findLastIndex((arg) => typeof arg === "object" && arg !== null && "stdio" in arg);
      const options = (args[at] ?? {}) as Options;
      const [stdio, sink] = [piped(options), sinkNow()];
      if (!stdio || !sink) return original(...args);
      const drain = (outcome: unknown): unknown => {
        sink(String((outcome as { stdout?: unknown }).stdout ?? ""));
        return Object.assign(outcome as object, { stdout: null });
      };
      try {
        const result = original(...args.with(at, { ...options, stdio, maxBuffer: LARGEST_OUTPUT }));
        if (name === "spawnSync") return drain(result);
        sink(String(result));
        return null;
      } catch (error) {
        throw drain(error);
      }
    };
    Object.assign(children, { [name]: capturing });
  }
  syncBuiltinESMExports();
}
