import type { VFile } from "vfile";
import type { VFileMessage } from "vfile-message";
import { UsageError } from "../node/usage-error.ts";

const WIDEST_EXCERPT = 160;

export const isMessage = (error: unknown): error is VFileMessage =>
  error instanceof Error && "reason" in error && "fatal" in error;

/** `file:line:column: what is wrong`, then the source line. */
export function formatMessage(message: VFileMessage, file: VFile): string {
  const { reason, fatal, line, column = 1, note } = message;
  const name = message.file || file.path || "<stdin>";
  const where = line === undefined ? name : `${name}:${line}:${column}`;
  const source = line === undefined || fatal === undefined ? undefined : lineOf(file, name, line);
  const parts = [
    `${where}: ${fatal === false ? "warning: " : ""}${reason}`,
    ...(source?.trim() ? excerpt(source, column) : []),
    ...(note?.split("\n").map((text) => `  ${text}`) ?? []),
  ];
  return `${parts.join("\n")}\n`;
}

function lineOf(file: VFile, name: string, line: number): string | undefined {
  return file.data.sources?.get(name)?.split("\n", line)[line - 1];
}

function excerpt(line: string, column: number): string[] {
  const start = line.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
  // Control characters would act on the terminal.
  const shown = line.slice(start, start + WIDEST_EXCERPT).replace(/(?!\t)\p{Cc}/gu, "\ufffd");
  const indent = shown
    .slice(0, column - 1 - start)
    .replace(/\p{M}/gu, "")
    .replace(/[^\t]/gu, " ");
  return [`  ${shown}`, `  ${indent}^`];
}

/** Prints the file's messages, each once, and forgets them. */
export function printMessages(file: VFile): void {
  const texts = new Set(file.messages.splice(0).map((message) => formatMessage(message, file)));
  for (const text of texts) process.stderr.write(text);
}

/** Does some work on a document, prints its messages, and gives the exit code. */
export async function reporting(file: VFile, work: () => Promise<void>): Promise<number> {
  try {
    await work();
    return 0;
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
    process.stderr.write(`${error.file || "lit-diagrams"}: ${error.reason}\n`);
    return 1;
  }
  const isExpected = error instanceof UsageError || (error instanceof Error && "code" in error);
  const text = isExpected ? error.message : `internal error; please report it\n${(error as Error)?.stack ?? error}`;
  process.stderr.write(`lit-diagrams: ${text}\n`);
  return error instanceof UsageError ? 2 : 1;
}
