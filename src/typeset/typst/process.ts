import type { ChildProcess } from "node:child_process";
import { killGroup, type Limits, spawnGroup, watchLimits } from "../../node/process-group.ts";
import { ownFile } from "../../program/own-package.ts";
import type { Answer, Order } from "./protocol.ts";

/** It outlives a build, so that the next one of `--watch` finds its fonts and layouts ready. */
let warm: { root: string; child: ChildProcess } | undefined;

function holdOpen(child: ChildProcess, method: "ref" | "unref"): void {
  for (const handle of [child, child.channel]) handle?.[method]();
}

/** Starts Typst for documents in this folder, unless it runs already. It keeps nobody waiting. */
export function prepareTypst(root: string): ChildProcess {
  if (warm?.root === root) return warm.child;
  if (warm) killGroup(warm.child);
  const child = spawnGroup(process.execPath, [ownFile("dist/typst-engine.js"), root], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
  });
  const forget = (): void => {
    if (warm?.child === child) warm = undefined;
  };
  warm = { root, child: child.on("exit", forget).on("error", forget) };
  holdOpen(child, "unref");
  return child;
}

export function askTypst(root: string, order: Order, limits: Limits): Promise<Answer | "timedOut" | "died"> {
  limits.signal?.throwIfAborted();
  const child = prepareTypst(root);
  holdOpen(child, "ref");
  return new Promise((resolve, reject) => {
    const release = watchLimits(limits, (why) => {
      warm = undefined;
      killGroup(child);
      if (why === "aborted") reject(limits.signal?.reason);
      else resolve(why);
    });
    const end = (answer: Answer | "died"): void => {
      release();
      holdOpen(child.off("message", end).off("exit", die).off("error", die), "unref");
      resolve(answer);
    };
    const die = (): void => end("died");
    child.on("message", end).on("exit", die).on("error", die).send(order);
  });
}
