// `node --import lit-diagrams/register post.md` runs a literate file, and lets any module import one.
import modules, { type LoadHookContext, type ResolveHookContext } from "node:module";
import { MessageChannel, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import { type Compiler, loading, resolving, type Steps } from "./steps.ts";

/** From here on `register` is deprecated. Earlier versions of `registerHooks` mishandle CommonJS. */
const FIRST_WITH_SYNCHRONOUS_HOOKS = 25;

function directly<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value as never);
  return step.value;
}

function compilerInThread(): Compiler {
  const { port1, port2: port } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port, answered, isLitDiagrams: true }, transferList: [port], execArgv: [] };
  new Worker(new URL("node-worker.js", import.meta.url), options).unref();
  const ask =
    (name: keyof Compiler) =>
    (...args: string[]): unknown => {
      Atomics.store(answered, 0, 0);
      port1.postMessage([name, ...args]);
      Atomics.wait(answered, 0, 0);
      return receiveMessageOnPort(port1)?.message;
    };
  return { compile: ask("compile"), locate: ask("locate") };
}

process.setSourceMapsEnabled(true);
if (Number.parseInt(process.versions.node, 10) < FIRST_WITH_SYNCHRONOUS_HOOKS) {
  modules.register("./node-hooks.js", import.meta.url);
} else if (!workerData?.isLitDiagrams) {
  // NODE_OPTIONS can bring this module into the compiler's thread too.
  const compiler = compilerInThread();
  const { LITERATE_FILE } = await import("../../src/weave/index.ts");
  (modules as unknown as { registerHooks(hooks: object): void }).registerHooks({
    resolve: (specifier: string, context: ResolveHookContext, next: () => unknown) =>
      directly(resolving(specifier, context, next, compiler, LITERATE_FILE)),
    load: (url: string, context: LoadHookContext, next: () => unknown) =>
      directly(loading(url, context, next, compiler, LITERATE_FILE)),
  });
}
