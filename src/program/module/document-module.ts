import { dirname, resolve } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { nameOf } from "../../document/place.ts";
import { failToParse } from "../faults/compile-faults.ts";
import { checkUnit } from "../faults/figure-mistakes.ts";
import { type AssemblyOptions, assemble, type Module } from "./assemble.ts";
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
  for (const unit of units) checkUnit(unit, file);
  return units;
}
