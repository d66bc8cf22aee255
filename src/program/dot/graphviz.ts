import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { RenderResult } from "@viz-js/viz";
import { type Limits, watchLimits } from "../../node/process-group.ts";
import threadSource from "./graphviz-thread.js?raw";

/** It is installed beside us and never bundled, since Graphviz has a licence of its own. */
const PACKAGE = "@viz-js/viz";

/** Graphviz as WebAssembly, which sees no files and no network. */
export class Graphviz {
  readonly #thread = new Worker(threadSource, {
    eval: true,
    execArgv: [],
    workerData: createRequire(import.meta.url).resolve(PACKAGE),
  });

  /** Lays out one graph. After anything but a result, it can only be closed. */
  layOut(source: string, limits: Limits): Promise<RenderResult | "timedOut" | Error> {
    limits.signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const release = watchLimits(limits, (why) => (why === "aborted" ? reject(limits.signal?.reason) : resolve(why)));
      const end = (answer: RenderResult | Error): void => {
        release();
        this.#thread.off("message", end).off("error", end);
        resolve(answer);
      };
      this.#thread.on("message", end).on("error", end).postMessage(source);
    });
  }

  async close(): Promise<void> {
    await this.#thread.terminate();
  }
}
