import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { spawnGroup } from "../../node/process-group.ts";
import { ownFile } from "../own-package.ts";
import { CHANNEL, WARM_LIBRARY_FLAG } from "./protocol.ts";

let spare: ChildProcess | undefined;

function spawnRunner(args: string[] = []): ChildProcess {
  // Our standard output carries the result, so whatever the program or its children write there goes to our errors.
  // It gets no flags for V8: with any, Node compiles its own modules anew, which takes 20 ms.
  const child = spawnGroup(process.execPath, [ownFile("dist/runner.cjs"), ...args], {
    stdio: ["inherit", 2, "pipe", "pipe"],
  });
  const forget = (): void => {
    if (spare === child) spare = undefined;
  };
  // A write to a runner that has died fails, but its exit says more.
  child.stdio[CHANNEL]?.on("error", () => {});
  return child.on("exit", forget).on("error", forget);
}

function holdOpen(child: ChildProcess, method: "ref" | "unref"): void {
  for (const handle of [child, child.stderr as Socket | null, child.stdio[CHANNEL] as Socket | null])
    handle?.[method]();
}

/** Starts Node for the next program now, so that it boots while the document is read. It keeps nobody waiting. */
export function prepareRunner({ warmsLibrary = false } = {}): void {
  spare ??= spawnRunner(warmsLibrary ? [WARM_LIBRARY_FLAG] : []);
  holdOpen(spare, "unref");
}

/** A fresh process that waits for its request. */
export function takeRunner(): ChildProcess {
  const child = spare ?? spawnRunner();
  spare = undefined;
  holdOpen(child, "ref");
  return child;
}
