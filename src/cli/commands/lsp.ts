import { createRequire } from "node:module";
import { resolve } from "node:path";
import { UsageError } from "../../node/usage-error.ts";
import { ownFile } from "../../program/own-package.ts";
import { parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { readTo } from "../pandoc/languages.ts";

const { set, unset, path, help, version } = READ_FLAGS;

export const FLAGS = {
  ...{ set, unset, path, help, version },
  to: { type: "string", short: "t" },
  stdio: { type: "boolean" },
  // Some editors add this. The protocol's library reads it, and ends the server when that process has gone.
  clientProcessId: { type: "string" },
} as const;

/** It goes on until the editor ends it. */
export async function lspCommand(args: string[]): Promise<number | undefined> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  if (parsed.positionals.length > 0) throw new UsageError("lsp takes no files; an editor starts it as lsp --stdio");
  if (process.stdin.isTTY) throw new UsageError("lsp is for an editor to start, as lit-diagrams lsp --stdio");
  const { flags, searchPath } = readOptions(parsed);
  const { to } = readTo(parsed.values.to);
  const server: typeof import("../../editor/server.ts") = createRequire(import.meta.url)(
    ownFile("dist/language-server.cjs"),
  );
  server.serveEditor({ flags, searchPath: searchPath?.map((folder) => resolve(folder)), to });
  return undefined;
}
