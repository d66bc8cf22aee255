import type { VFile } from "vfile";
import { isMessage } from "../document/messages.ts";
import { explained } from "../scene/system-errors.ts";
import { formatMessage } from "../weave/format-message.ts";

/** By name, since `mainWith` throws the class of the library's own bundle. */
export const isUsageError = (error: unknown): error is Error => error instanceof Error && error.name === "UsageError";

/** Prints the file's messages, each once, and forgets them. */
export function printMessages(file: VFile): void {
  const texts = new Set(file.messages.splice(0).map((message) => formatMessage(message, file)));
  for (const text of texts) process.stderr.write(text);
}

/** Does some work on a document, prints its messages, and gives the exit code. */
export async function reporting(file: VFile, work: () => Promise<void>): Promise<number> {
  try {
    await work();
    return file.messages.some((message) => message.fatal) ? 1 : 0;
  } catch (error) {
    if (!isMessage(error)) throw error;
    if (!file.messages.includes(error)) file.messages.push(error);
    return 1;
  } finally {
    printMessages(file);
  }
}

/** Prints an error that has no place in a document. */
export function exitCodeFor(error: unknown): number {
  if (isMessage(error)) {
    process.stderr.write(`${error.file || "lit-diagrams"}${error.line ? `:${error.line}` : ""}: ${error.reason}\n`);
    return 1;
  }
  const isExpected = isUsageError(error) || (error instanceof Error && "code" in error);
  const text = isExpected ? explained(error) : `internal error; please report it\n${(error as Error)?.stack ?? error}`;
  process.stderr.write(`lit-diagrams: ${text}\n`);
  return isUsageError(error) ? 2 : 1;
}
