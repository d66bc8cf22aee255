// The thread behind `Weaver`.

import { readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { VFile } from "vfile";
import { isMessage } from "../../document/messages.ts";
import { weave } from "../../weave/index.ts";
import { findingOf } from "../finding.ts";
import type { WeaveRequest, Woven } from "./warnings.ts";

parentPort?.on("message", async ({ path, unsaved, options }: WeaveRequest) => {
  const file = new VFile({ path, data: { unsaved } });
  try {
    file.value = unsaved.get(path) ?? readFileSync(path, "utf8");
    await weave(file, { ...options, exec: false });
  } catch (error) {
    if (!isMessage(error)) file.message((error as Error).message).fatal = true;
    else if (!file.messages.includes(error)) file.messages.push(error);
  }
  parentPort?.postMessage({
    findings: file.messages.filter(({ fatal }) => fatal !== undefined).map((message) => findingOf(message, path)),
    dependencies: [...(file.data.dependencies ?? [])],
  } satisfies Woven);
});
