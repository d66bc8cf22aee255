import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import type { ScriptFault } from "../../strings/script/fault.ts";

/** Records every fault of a tikzsd script, and stops the pipeline if there is one. */
export function failWith(faults: ScriptFault[], file: VFile): void {
  for (const { message, at } of faults.slice(0, -1)) warn(file, message, at).fatal = true;
  const last = faults.at(-1);
  if (last) fail(file, last.message, last.at);
}
