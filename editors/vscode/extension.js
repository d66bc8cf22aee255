// Starts the workspace's own lit-diagrams as the language server, so that the editor and the command always agree.
const { existsSync } = require("node:fs");
const { join } = require("node:path");
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

/** Nothing in a workspace that does not use lit-diagrams, whose Markdown would only get errors that mean nothing. */
function serverToStart() {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const [command, ...args] = workspace.getConfiguration("litDiagrams").get("command");
  // On Windows, npm's commands are batch files.
  if (command) return { command, args, options: { cwd: folders[0], shell: process.platform === "win32" } };
  const scriptIn = (folder) => join(folder, "node_modules/lit-diagrams/dist/cli.js");
  const cwd = folders.find((folder) => existsSync(scriptIn(folder)));
  return cwd && { command: "node", args: [scriptIn(cwd), "lsp", "--stdio"], options: { cwd } };
}

async function restart() {
  await exports.deactivate();
  const server = serverToStart();
  const documentSelector = [{ scheme: "file", pattern: "**/*.{md,markdown,qmd,tex,lts}" }];
  client = server && new LanguageClient("litDiagrams", "lit-diagrams", server, { documentSelector });
  await client?.start();
}

exports.activate = ({ subscriptions }) => {
  subscriptions.push(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("litDiagrams") && restart()),
  );
  return restart();
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
