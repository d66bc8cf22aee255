// Built into dist/assets/table.cjs. Elsewhere, import only its types.

import { shown } from "../../geometry/arguments.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { limitSize, splitCells } from "./cells.ts";
import { type Cell, type Column, valuesOf } from "./columns.ts";
import { decodeTable } from "./decode.ts";
import { findTable } from "./layout.ts";
import { checkOptions, type LoadTableOptions } from "./options.ts";

export function readTable(bytes: Uint8Array, options: LoadTableOptions): Record<string, Cell>[] {
  checkOptions(options);
  const { lines, delimiter } = splitCells(decodeTable(bytes, options.encoding), options.delimiter);
  const { names, body } = findTable(lines, options.header);
  limitSize(body.length, body.length * names.length);
  const numbers = body.map((line) => line.number);
  const taken = new Map<string, number>();
  const columns = names.flatMap((name, i): Column[] => {
    const cells = body.map((line) => line.cells[i] ?? "");
    if (name === "" && cells.every((cell) => cell === "")) return [];
    return [{ name: unused(name.replace(/\s+/g, " ") || `column ${i + 1}`, taken), cells, lines: numbers }];
  });
  const stray = Object.keys(options.types ?? {}).find((name) => !taken.has(name));
  if (stray !== undefined) throw new Error(`it has no column ${shown(stray)}${didYouMean(stray, taken.keys())}`);
  const values = valuesOf(columns, delimiter, options);
  return body.map((_, row) => Object.fromEntries(columns.map(({ name }, i) => [name, values[i]?.[row] ?? null])));
}

/** A second column of the same name gets a number. */
function unused(name: string, taken: Map<string, number>): string {
  const count = (taken.get(name) ?? 0) + 1;
  taken.set(name, count);
  return count === 1 ? name : unused(`${name} ${count}`, taken);
}
