// The entry point of `dist/language-server.cjs`.
import { fileURLToPath } from "node:url";
import {
  type Connection,
  createConnection,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ownManifest } from "../program/own-package.ts";
import type { WeaveOptions } from "../weave/options.ts";
import { CodeCompletion } from "./code/completion.ts";
import { type CodeCursor, codeCursorAt } from "./code/cursor.ts";
import { hoverInCode, signatureAt } from "./code/hover.ts";
import { definitionsAt, prepareRenaming, referencesAt, renaming } from "./code/navigation.ts";
import { Diagnostics } from "./diagnostics.ts";
import { outlineOf } from "./prose/outline.ts";
import { completeProse, definitionInProse, hoverInProse, type ProseCursor } from "./prose/requests.ts";
import { readLeniently } from "./reading.ts";
import { Workspace } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", '"', "'", "@", "#", "{"], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
};

/** A buffer that has never been saved has no folder to find its includes in, and is left alone. */
const pathOf = (uri: string): string | undefined => (uri.startsWith("file:") ? fileURLToPath(uri) : undefined);

/** Speaks the Language Server Protocol on the standard streams, and ends the process when the editor says so. */
export function serveEditor(options: WeaveOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const diagnostics = new Diagnostics(connection);
  const workspace: Workspace = new Workspace(options, () => diagnostics.refreshSoon(workspace));
  connection.onInitialize(() => ({
    capabilities: CAPABILITIES,
    serverInfo: { name: "lit-diagrams", version: ownManifest().version },
  }));
  followBuffers(connection, workspace);
  answerRequests(connection, workspace);
  connection.listen();
}

function followBuffers(connection: Connection, workspace: Workspace): void {
  const documents = new TextDocuments(TextDocument);
  const forFile =
    (act: (path: string, document: TextDocument) => void) =>
    ({ document }: { document: TextDocument }): void => {
      const path = pathOf(document.uri);
      if (path === undefined) return;
      act(path, document);
      workspace.noteChange(path);
    };
  documents.onDidChangeContent(
    forFile((path, document) => workspace.texts.open(path, document.uri, document.getText())),
  );
  documents.onDidClose(forFile((path) => workspace.texts.close(path)));
  for (const on of [documents.onDidOpen, documents.onDidSave]) on(() => workspace.forgetOwners());
  documents.listen(connection);
}

function answerRequests(connection: Connection, workspace: Workspace): void {
  const { texts, options } = workspace;
  const completion = new CodeCompletion();

  /** Answers in one way in the program, and in another anywhere else. */
  async function answer<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    inCode: (cursor: CodeCursor) => Result | undefined | Promise<Result | undefined>,
    inProse?: (cursor: ProseCursor) => Promise<Result | undefined>,
  ): Promise<Result | null> {
    const path = pathOf(textDocument.uri);
    if (path === undefined) return null;
    const project = await workspace.ownerOf(path);
    const cursor = await codeCursorAt(project, texts.placeAt(path, position), texts);
    if (cursor) return (await inCode(cursor)) ?? null;
    return (await inProse?.({ reading: await project.read(), path, position, texts })) ?? null;
  }

  connection.onCompletion((request) =>
    answer(request, (cursor) => completion.list(cursor, request.context?.triggerCharacter), completeProse),
  );
  connection.onCompletionResolve((item) => completion.withDetails(item));
  connection.onHover((request) => answer(request, hoverInCode, hoverInProse));
  connection.onSignatureHelp((request) => answer(request, signatureAt));
  connection.onDefinition((request) => answer(request, definitionsAt, definitionInProse));
  connection.onReferences((request) =>
    answer(request, (cursor) => referencesAt(cursor, workspace, request.context.includeDeclaration)),
  );
  connection.onPrepareRename((request) => answer(request, prepareRenaming));
  connection.onRenameRequest((request) => answer(request, (cursor) => renaming(cursor, workspace, request.newName)));
  connection.onDocumentSymbol(async ({ textDocument }) => {
    const path = pathOf(textDocument.uri);
    return path === undefined ? null : outlineOf(await readLeniently(path, texts.unsaved(), options), texts);
  });
}
