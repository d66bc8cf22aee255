import type { Socket } from "node:net";
import { killGroup, type Limits, watchLimits } from "../../node/process-group.ts";
import { CHANNEL, encodeRequest, type Report, type RunRequest, reportDecoder } from "./protocol.ts";
import { takeRunner } from "./spawn.ts";

/** The last report, or why there was none. */
export type Ending =
  | Extract<Report, { type: "finished" | "threw" }>
  | { type: "timedOut" }
  | { type: "outOfMemory" }
  | { type: "died"; how: string };

/** Runs a program in a process of its own, which is gone when this settles. If `onReport` throws, that ends it. */
export function runInChild(request: RunRequest, limits: Limits, onReport: (report: Report) => void): Promise<Ending> {
  return new Promise((resolve, reject) => {
    limits.signal?.throwIfAborted();
    const child = takeRunner();
    const channel = child.stdio[CHANNEL] as Socket;
    let nativeErrors = "";
    const stop = (): void => {
      release();
      killGroup(child);
      channel.destroy();
      // A process that the program started may still hold this pipe.
      (child.stderr as Socket).unref();
    };
    const end = (ending: Ending): void => {
      stop();
      resolve(ending);
    };
    const release = watchLimits(limits, (why) => {
      stop();
      if (why === "aborted") reject(limits.signal?.reason);
      else resolve({ type: why });
    });

    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      // V8's dying words are a page of native stack frames, which tell an author nothing.
      if (nativeErrors || /<--- Last few GCs|FATAL ERROR|# Fatal/.test(text)) nativeErrors += text;
      else onReport({ type: "printed", unit: undefined, text });
    });
    child.on("error", (error) => end({ type: "died", how: error.message }));
    child.on("close", (code, signal) =>
      end(nativeErrors ? { type: "outOfMemory" } : { type: "died", how: signal ?? `exit status ${code}` }),
    );
    const decode = reportDecoder((report) =>
      report.type === "finished" || report.type === "threw" ? end(report) : onReport(report),
    );
    channel.on("data", (bytes: Buffer) => {
      try {
        decode(bytes);
      } catch (error) {
        stop();
        reject(error);
      }
    });
    channel.end(encodeRequest(request));
  });
}
