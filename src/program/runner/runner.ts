// The process in which a document's program runs while it is woven.

import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { Console } from "node:console";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { enterDocument } from "../../scene/document-setting.ts";
import { describeThrown } from "../faults/thrown.ts";
import { INLINE_ROOM } from "../room.ts";
import { captureChildOutput } from "./child-output.ts";
import { expressionValue, figureValue, loadedFiles, warmLibrary } from "./drawing.ts";
import { noteFileReads } from "./file-reads.ts";
import { type Hooks, importBundle } from "./hooks.ts";
import { type Report, type RunRequest, readRequest, type UnitRequest, WARM_LIBRARY_FLAG } from "./protocol.ts";
import { report, reportPrint } from "./reports.ts";

/** How long work that the program did not await may go on. A server or an interval would never end. */
const GRACE_MS = 1000;

const exit = process.exit.bind(process);
/** The statement that the running code goes back to, also through timers and promises. */
const origin = new AsyncLocalStorage<number | undefined>();
let request: RunRequest;
let hasRun = false;
let filesRead: (() => string[]) | undefined;
/** Whether the program has started anything that could outlast it, such as a timer or a read. */
let hasStartedWork = false;
createHook({
  init(_id, type) {
    hasStartedWork ||= type !== "PROMISE" && type !== "TickObject" && origin.getStore() !== undefined;
  },
}).enable();

function end(last: Report): never {
  report({ type: "read", paths: [...loadedFiles] });
  if (filesRead) report({ type: "readByProgram", paths: filesRead() });
  report(last);
  return exit();
}

const endWithThrow = (error: unknown): never =>
  end({ type: "threw", thrown: describeThrown(error), mark: origin.getStore() });

const printingTo = (unit: number | undefined) => (text: string) => reportPrint(unit, text);

/** Where standard output goes now, if that is under a chunk. */
function chunkOutput(): ((text: string) => void) | undefined {
  const mark = origin.getStore();
  // Such as what a loader from NODE_OPTIONS prints, before there is a request.
  if (mark === undefined) return undefined;
  const unit = request.markUnits[mark];
  return request.units[unit ?? -1]?.capturesOutput ? printingTo(unit) : undefined;
}

function redirect(stream: NodeJS.WriteStream, sinkNow?: typeof chunkOutput): void {
  stream.write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
    (sinkNow?.() ?? printingTo(undefined))(typeof data === "string" ? data : Buffer.from(data).toString());
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
}

redirect(process.stderr);
redirect(process.stdout, chunkOutput);
// Node's own console also tells the inspector of each print, and guards against a stream's errors, at several times the cost.
Object.assign(console, new Console({ stdout: process.stdout, stderr: process.stderr, ignoreErrors: false }));
captureChildOutput(chunkOutput);
process.exit = (code) =>
  endWithThrow(new Error(`the program called process.exit(${code ?? ""}) while being woven; move that into main()`));
process.on("uncaughtException", endWithThrow);
process.on("unhandledRejection", endWithThrow);
process.on("beforeExit", () => {
  if (hasRun) end({ type: "finished" });
  endWithThrow(new Error("this awaits a promise that never settles"));
});

const hooks: Hooks = {
  reach(mark) {
    origin.enterWith(mark);
    report({ type: "reached", mark });
  },
  async figure(unit, evaluate) {
    const { room, morphs } = request.units[unit] as UnitRequest;
    report({ type: "value", unit, value: figureValue(await evaluate(), room, morphs) });
  },
  async expression(unit, evaluate) {
    const value = await evaluate();
    if (value === undefined) report({ type: "warning", reason: "this expression is undefined" });
    report({ type: "value", unit, value: expressionValue(value, INLINE_ROOM) });
  },
};

async function run(): Promise<void> {
  // Load what the program will import, in the way that it will.
  const library = ["index.js", "node.js"].map((name) => JSON.stringify(pathToFileURL(join(__dirname, name))));
  await import(`data:text/javascript,${encodeURIComponent(library.map((url) => `import ${url};`).join(""))}`);
  if (process.argv.includes(WARM_LIBRARY_FLAG)) warmLibrary();

  // This waits. All the above is done while the program is being compiled.
  request = readRequest() ?? exit();
  process.argv = request.argv;
  enterDocument(request.setting);
  if (request.notesReads) filesRead = noteFileReads();
  await importBundle(request.code, hooks, (url) => import(url));
}

function awaitLeftoverWork(): void {
  hasRun = true;
  // `beforeExit` would come too, but only after waiting for V8's optimiser.
  setImmediate(() => hasStartedWork || end({ type: "finished" }));
  setTimeout(() => {
    const reason = "the program ended with timers or connections still open, and weaving did not wait for them";
    report({ type: "warning", reason });
    end({ type: "finished" });
  }, GRACE_MS).unref();
}

run().then(
  // Its timers are not the program's, so they start outside its marks.
  () => origin.run(undefined, awaitLeftoverWork),
  (error: unknown) => end({ type: "threw", thrown: describeThrown(error), mark: undefined }),
);
