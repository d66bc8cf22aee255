import ts from "typescript-service";
import {
  type Location,
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { cleanText } from "../../read/decode.ts";
import type { Extent, Texts } from "../texts.ts";
import type { Workspace } from "../workspace.ts";
import { type CodeCursor, extentOf } from "./cursor.ts";
import { isLibraryFile, type Program } from "./service.ts";

/** With these, renaming `a` in `{ a }` or `import { a }` leaves the other meaning of the word as it is. */
const RENAMING = { providePrefixAndSuffixTextForRename: true, allowRenameOfImportPath: false };
const NAME = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** A spot in any of a program's files. */
type Spot = Program & { fileName: string; index: number };

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

const keyOf = ({ start }: Extent): string => `${start.file}:${start.line}:${start.column}`;

export function definitionsAt(cursor: CodeCursor): Location[] {
  const { service, name, index, texts } = cursor;
  return (service.getDefinitionAtPosition(name, index) ?? []).flatMap(({ fileName, textSpan }) => {
    const extent = extentOf(cursor, fileName, textSpan);
    return extent ? texts.locationOf(extent) : [];
  });
}

export async function referencesAt(
  cursor: CodeCursor,
  workspace: Workspace,
  withDeclaration: boolean,
): Promise<Location[]> {
  const { service, name, index, texts } = cursor;
  const declarations = service.getDefinitionAtPosition(name, index) ?? [];
  const found = new Map<string, Extent>();
  for (const spot of await spotsFor(cursor, declarations, workspace)) {
    for (const { fileName, textSpan } of spot.service.getReferencesAtPosition(spot.fileName, spot.index) ?? []) {
      const extent = isLibraryFile(fileName) ? undefined : extentOf(spot, fileName, textSpan);
      if (extent) found.set(keyOf(extent), extent);
    }
  }
  for (const { fileName, textSpan } of withDeclaration ? [] : declarations) {
    const extent = extentOf(cursor, fileName, textSpan);
    if (extent) found.delete(keyOf(extent));
  }
  return [...found.values()].map((extent) => texts.locationOf(extent));
}

export function prepareRenaming(cursor: CodeCursor): Range {
  const { service, name, index, texts } = cursor;
  const info = service.getRenameInfo(name, index, RENAMING);
  if (!info.canRename) refuse(info.localizedErrorMessage);
  const isOurs = placesToRename({ ...cursor, fileName: name }).some(
    ({ fileName, textSpan }) => isLibraryFile(fileName) || !extentOf(cursor, fileName, textSpan),
  );
  const extent = isOurs ? undefined : extentOf(cursor, name, info.triggerSpan);
  return texts.rangeOf(extent ?? refuse(`"${info.displayName}" is declared elsewhere, and cannot be renamed here`));
}

export async function renaming(cursor: CodeCursor, workspace: Workspace, newName: string): Promise<WorkspaceEdit> {
  const { service, name, index, texts } = cursor;
  prepareRenaming(cursor);
  if (!NAME.test(newName)) refuse(`"${newName}" is not a name that TypeScript allows`);
  const own = placesToRename({ ...cursor, fileName: name });
  // Renaming an import gives it an alias, and leaves its declaration alone.
  const declarations = (service.getDefinitionAtPosition(name, index) ?? []).filter(({ fileName, textSpan }) =>
    own.some((place) => place.fileName === fileName && place.textSpan.start === textSpan.start),
  );
  const edits = new Map<string, [Extent, string]>();
  for (const spot of await spotsFor(cursor, declarations, workspace)) {
    for (const { fileName, textSpan, prefixText = "", suffixText = "" } of placesToRename(spot)) {
      const extent = extentOf(spot, fileName, textSpan) ?? refuse("a figure's import has this name; rename it by hand");
      const source = spot.service.getProgram()?.getSourceFile(fileName)?.text ?? "";
      checkUnmoved(extent, source.slice(textSpan.start, ts.textSpanEnd(textSpan)), texts);
      edits.set(keyOf(extent), [extent, prefixText + newName + suffixText]);
    }
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const [extent, newText] of edits.values()) {
    const { uri, range } = texts.locationOf(extent);
    changes[uri] = [...(changes[uri] ?? []), { range, newText }];
  }
  return { changes };
}

const placesToRename = ({ service, fileName, index }: Spot): readonly ts.RenameLocation[] =>
  service.findRenameLocations(fileName, index, false, false, RENAMING) ?? [];

/** Code in a caption or in a table's cell may not know its column, and an edit there would spoil other text. */
function checkUnmoved(extent: Extent, assembled: string, texts: Texts): void {
  const { start, end } = texts.rangeOf(extent);
  const written = cleanText(texts.linesOf(extent.start.file)[start.line]?.slice(start.character, end.character) ?? "");
  if (written === "" || !assembled.startsWith(written))
    refuse(`the use at ${extent.start.file}:${extent.start.line} cannot be found in its line; rename it by hand`);
}

/** The cursor, and the declaration of its name in each other document that includes or imports that. */
async function spotsFor(
  cursor: CodeCursor,
  declarations: readonly ts.DefinitionInfo[],
  workspace: Workspace,
): Promise<Spot[]> {
  const spots: Spot[] = [{ ...cursor, fileName: cursor.name }];
  const declaration = declarations.find(({ fileName }) => cursor.modules.has(fileName));
  const place = declaration && extentOf(cursor, declaration.fileName, declaration.textSpan)?.start;
  for (const project of place ? await workspace.usersOf(place.file) : []) {
    const program = await project.compile();
    for (const [fileName, { code }] of program.name === cursor.name ? [] : program.modules) {
      const index = place && code.indexOf(place);
      if (index !== undefined) spots.push({ ...program, fileName, index });
    }
  }
  return spots;
}
