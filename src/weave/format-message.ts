import type { VFile } from "vfile";
import type { VFileMessage } from "vfile-message";

const WIDEST_EXCERPT = 160;

/** A message as the command prints it: `file:line:column: what is wrong`, then the source line if `file` has it. */
export function formatMessage(message: VFileMessage, file?: VFile): string {
  const { reason, fatal, line, column = 1, note } = message;
  const name = message.file || file?.path || "<stdin>";
  const where = line === undefined ? name : `${name}:${line}:${column}`;
  const source = line === undefined || fatal === undefined ? undefined : lineOf(file, name, line);
  const parts = [
    `${where}: ${fatal === false ? "warning: " : ""}${reason}`,
    ...(source?.trim() ? excerpt(source, column) : []),
    ...(note?.split("\n").map((text) => `  ${text}`) ?? []),
  ];
  return `${parts.join("\n")}\n`;
}

function lineOf(file: VFile | undefined, name: string, line: number): string | undefined {
  return file?.data.sources?.get(name)?.split("\n", line)[line - 1];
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
