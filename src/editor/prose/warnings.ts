import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ownFile } from "../../program/own-package.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import type { Finding } from "../finding.ts";

export interface WeaveRequest {
  path: string;
  unsaved: Map<string, string>;
  options: WeaveOptions;
}

export interface Woven {
  findings: Finding[];
  dependencies: string[];
}

/**
 * Gets a document's warnings by weaving it with `--no-exec`, so they are the command's own. That happens in another
 * thread, where a long document cannot hold up completion. One weave must end before the next is asked for.
 */
export class Weaver {
  private worker: Worker | undefined;

  async weave(request: WeaveRequest): Promise<Woven> {
    // Standard output carries the protocol.
    this.worker ??= new Worker(ownFile("dist/language-server-worker.js"), { stdout: true });
    this.worker.postMessage(request);
    try {
      return (await once(this.worker, "message"))[0] as Woven;
    } catch (error) {
      this.worker = undefined;
      const start = { file: request.path, line: 1, column: 1 };
      return {
        findings: [{ text: `internal error; please report it\n${error}`, isError: true, start }],
        dependencies: [],
      };
    }
  }
}
