import { loadAsset } from "../diagram/text/assets/load-asset.ts";
import { loadFile } from "./loaded-files.ts";
import type { LoadTableOptions } from "./table/options.ts";

/**
 * Reads a CSV or TSV file as spreadsheets save it, and gives a record for each row. A column holds numbers, dates,
 * booleans or strings, with `null` in its empty cells. What could be read in two ways is an error, which names the
 * option that settles it. A path is found as for `loadImage`.
 */
// biome-ignore lint/suspicious/noExplicitAny: only the file knows its columns, and `row.a + row.b` should pass a type check
export function loadTable<Row = Record<string, any>>(file: string | URL, options: LoadTableOptions = {}): Row[] {
  const { readTable } = loadAsset<typeof import("./table/table.asset.ts")>("table.cjs");
  return loadFile("table", file, (bytes) => readTable(bytes, options) as Row[]);
}
