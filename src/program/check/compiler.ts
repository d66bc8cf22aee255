import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { UsageError } from "../../node/usage-error.ts";

export interface Diagnostic {
  /** Absolute; absent for a fault in the set-up. */
  path?: string;
  line: number;
  /** From 0. */
  column: number;
  code: number;
  text: string;
}

/** The `tsc` script of the TypeScript nearest to the document, or else to the working directory, or to us. */
export function findCompiler(documentPath: string): string {
  for (const from of [documentPath, resolve("index.js"), import.meta.url]) {
    const require = createRequire(from);
    try {
      const manifest = require.resolve("typescript/package.json");
      return join(dirname(manifest), require(manifest).bin.tsc);
    } catch {
      // Not here; try the next.
    }
  }
  throw new UsageError("check needs TypeScript; install it with: npm install --save-dev typescript");
}

/** The command line is the one interface that TypeScript 5, 6 and 7 share. */
export async function runCompiler(compiler: string, project: string): Promise<Diagnostic[]> {
  const args = [compiler, "--project", project, "--pretty", "false"];
  try {
    await promisify(execFile)(process.execPath, args, { cwd: project, maxBuffer: 1 << 28 });
    return [];
  } catch (error) {
    const { stdout = "" } = error as { stdout?: string };
    const found = stdout.replaceAll("\r", "").matchAll(/^(?:(\S.*)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n .*)*)/gm);
    const diagnostics = [...found].map(([, path, line = 1, column = 1, code, text = ""]) => ({
      path: path && resolve(project, path),
      line: Number(line),
      column: Number(column) - 1,
      code: Number(code),
      text,
    }));
    if (diagnostics.length === 0) throw error;
    return diagnostics;
  }
}
