// Measures the language server on a copy of the example talk.

import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { withScratchFolder } from "../src/node/scratch-folder.ts";
import { lit, projectFile } from "./measure.ts";

/** Long enough for the errors to be brought up to date between two requests, as when an author stops to think. */
const PAUSE_MS = 700;
const WARM_UP_REQUESTS = 3;
/** The example's last figure starts so. */
const ANCHOR = "const first = ";

/** What has been typed: the start of any name in scope, or a diagram and a dot. */
export const TYPED = { "a name": "hc", "a method": "ring(seed)." };

/**
 * Milliseconds from sending an edit until the list of completions there has arrived, sorted. Every edit differs, so
 * nothing is answered from memory. `first` counts from the start of the server.
 */
export function completionTimes(typed: string, requests = 30): Promise<{ first: number; warm: number[] }> {
  return withScratchFolder(async (folder) => {
    const [path, talk] = [join(folder, "talk.md"), readFileSync(projectFile("examples/talk.md"), "utf8")];
    writeFileSync(path, talk);
    const uri = pathToFileURL(path).href;
    const [before = "", after] = talk.split(ANCHOR);
    const position = { line: before.split("\n").length, character: typed.length };
    const [node = "", ...args] = lit("lsp", "--stdio");
    let started = performance.now();
    const server = spawn(node, args, { stdio: ["pipe", "pipe", "inherit"] });
    const editor = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    try {
      editor.listen();
      await editor.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
      editor.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "markdown", version: 0, text: talk },
      });
      const times: number[] = [];
      for (let version = 1; version <= WARM_UP_REQUESTS + requests; version++) {
        const text = `${before}const count = ${version};\n${typed}\n${ANCHOR}${after}`;
        editor.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
        const items = await editor.sendRequest<{ label: string }[]>("textDocument/completion", {
          textDocument: { uri },
          position,
        });
        times.push(Math.round(performance.now() - started));
        if (!items.some(({ label }) => label === "hcat" || label === "fc")) throw new Error("the completion is wrong");
        await sleep(PAUSE_MS);
        started = performance.now();
      }
      return { first: times[0] ?? Number.NaN, warm: times.slice(WARM_UP_REQUESTS).sort((a, b) => a - b) };
    } finally {
      editor.dispose();
      server.kill();
    }
  });
}
