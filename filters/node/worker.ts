// Compiles for hooks that have to be synchronous, and wait for this thread meanwhile.
import { type MessagePort, workerData } from "node:worker_threads";
import { compile, locate } from "./sources.ts";

const sources = { compile, locate };

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };

port.on("message", async ([name, first, second]: [keyof typeof sources, string, string]) => {
  port.postMessage(await sources[name](first, second).catch(() => undefined));
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
