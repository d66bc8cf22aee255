import { dirname, resolve } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import { failToParse } from "../faults/compile-faults.ts";
import { type AssemblyOptions, assemble, type Module } from "./assemble.ts";
import { startOf } from "./edits.ts";
import { hasValue, type Piece, piecesOf } from "./pieces.ts";
import { parseUnits, type Unit } from "./units.ts";

export interface ModuleOptions extends Partial<AssemblyOptions> {
  /** Whether figures and inline expressions are part of it. */
  withValues?: boolean;
}

export const pathOf = (file: VFile): string => resolve(file.cwd, nameOf(file));

/** The program of a document. A syntax error fails `file`. */
export async function documentModule(tree: Root, file: VFile, options: ModuleOptions = {}): Promise<Module> {
  const pieces = piecesOf(tree).filter((piece) => options.withValues || !hasValue(piece));
  return assemble(await unitsOf(pieces, file), {
    frontMatter: tree.data?.metadata?.values ?? {},
    folder: dirname(pathOf(file)),
    isBundled: false,
    isTraced: false,
    ...options,
  });
}

async function unitsOf(pieces: Piece[], file: VFile): Promise<Unit[]> {
  const units = parseUnits(pieces);
  if ("reason" in units) return failToParse(units, file);
  for (const { pieces, statements, code } of units) {
    const exported = hasValue(pieces[0]) && statements.find((statement) => statement.type.startsWith("Export"));
    if (!exported) continue;
    const { line, column } = startOf(exported);
    const reason = "a figure has a scope of its own, and cannot export; move this to a chunk without `diagram`";
    fail(file, reason, code.locate(line, column) ?? pieces[0]);
  }
  return units;
}
