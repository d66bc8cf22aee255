import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { command } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";

/** Marks the cursor in a text that is typed. */
export const CURSOR = "‸";

/** Starts the language server in a scratch folder holding `files`, and plays the editor until the test ends. */
export async function openEditor(files = {}, ...args) {
  const dir = scratch(files);
  const server = spawn(command[0], [command[1], "lsp", "--stdio", ...args], { cwd: dir, stdio: ["pipe", "pipe", 2] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const [buffers, published, logged] = [new Map(), new Map(), []];
  onTestFinished(() => {
    connection.dispose();
    server.kill();
    expect(logged).toEqual([]);
  });
  const uriOf = (name) => pathToFileURL(join(dir, name)).href;
  const nameOf = (uri) => relative(dir, fileURLToPath(uri));
  const textOf = (name) =>
    buffers.get(name) ?? (existsSync(join(dir, name)) ? readFileSync(join(dir, name), "utf8") : "");
  const documentOf = (name, text = textOf(name)) => TextDocument.create(uriOf(name), "", 0, text);
  connection.onNotification("textDocument/publishDiagnostics", (sent) => published.set(nameOf(sent.uri), sent));
  connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  connection.listen();
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: uriOf("."), capabilities: {} });
  await connection.sendNotification("initialized", {});

  let version = 0;
  let cursor = {};
  const editor = {
    dir,
    server,
    connection,
    /** Puts this text in the file's buffer, and does not save it. */
    type(name, marked = textOf(name)) {
      const [uri, text] = [uriOf(name), marked.replace(CURSOR, "")];
      const textDocument = { uri, version: ++version };
      if (buffers.has(name))
        connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
      else
        connection.sendNotification("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "", text },
        });
      buffers.set(name, text);
      cursor = { textDocument: { uri }, position: documentOf(name).positionAt(marked.indexOf(CURSOR)) };
      return editor;
    },
    close(name) {
      buffers.delete(name);
      connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    ask: (request, more) => connection.sendRequest(`textDocument/${request}`, { ...cursor, ...more }),
    completions: async () => ((await editor.ask("completion")) ?? []).map(({ label }) => label),
    hover: async () => (await editor.ask("hover"))?.contents.value,
    /** As `FILE:LINE:COLUMN TEXT`. */
    show: ({ uri, range }) =>
      `${nameOf(uri)}:${range.start.line + 1}:${range.start.character + 1} ${documentOf(nameOf(uri)).getText(range)}`,
    /** The new text of each file that changes. */
    async rename(newName) {
      const { changes } = await editor.ask("rename", { newName });
      const edited = ([uri, edits]) => [nameOf(uri), TextDocument.applyEdits(documentOf(nameOf(uri)), edits)];
      return Object.fromEntries(Object.entries(changes).map(edited));
    },
    /** To be matched against a list of `LINE KIND [MARKED TEXT] MESSAGE`. */
    diagnostics(name) {
      const line = ({ range, severity, message }) =>
        `${range.start.line + 1} ${severity === 1 ? "error" : "warning"} [${documentOf(name).getText(range)}] ${message}`;
      return expect.poll(() => published.get(name)?.diagnostics.map(line), { timeout: 60_000 });
    },
  };
  return editor;
}
