import { listOf, oneOf, options, refuse, whole } from "../../geometry/arguments.ts";

export type ColumnType = "number" | "date" | "boolean" | "text";
export type DecimalMark = "." | ",";
export type DateOrder = "dmy" | "mdy";

/** What `loadTable` otherwise works out from the file. */
export interface LoadTableOptions {
  /** What stands between cells. `" "` means any run of spaces and tabs. */
  readonly delimiter?: string;
  /** The decimal mark. The other one groups thousands. */
  readonly decimal?: DecimalMark;
  /** Whether the day or the month comes first in `01/02/2024`. */
  readonly dates?: DateOrder;
  /** The line that names the columns, counting from 1, or their names if the file has no such line. */
  readonly header?: number | readonly string[];
  /** What some columns hold, by name. As `"number"` or `"date"`, a cell that is none is `null`. */
  readonly types?: Readonly<Record<string, ColumnType>>;
  /** Of a file that is not Unicode, such as `"windows-1250"`. */
  readonly encoding?: string;
}

export function checkOptions(given: LoadTableOptions): void {
  const known = ["delimiter", "decimal", "dates", "header", "types", "encoding"] as const;
  const { delimiter = ",", decimal = ".", dates = "dmy", header = 1, types = {} } = options("loadTable", given, known);
  if (typeof delimiter !== "string" || !/^[^"\r\n]+$/.test(delimiter))
    refuse("delimiter", 'one such as ";"', delimiter);
  oneOf("decimal", decimal, [".", ","]);
  oneOf("dates", dates, ["dmy", "mdy"]);
  if (typeof header === "object") listOf("header", header, String);
  else if (!Number.isInteger(header)) refuse("header", "a line number, or a list of names", header);
  else whole("header", header, 1, 1_000_000);
  for (const type of Object.values(types)) oneOf("types", type, ["number", "date", "boolean", "text"]);
}
