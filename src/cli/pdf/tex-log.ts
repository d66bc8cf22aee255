import type { VFile } from "vfile";
import { fail } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import { originOfTexError } from "../../write/tex/origins.ts";

/** Reports TeX's first error at the line of the document that caused it. */
export function failFromLog(tex: string, log: string, engine: string, file: VFile): never {
  const [report = "", error = `${engine} failed, and its log names no error`] = /^! (.*)[\s\S]*/m.exec(log) ?? [];
  // TeX shows what it has read up to the culprit, on the first line of context.
  const culprit = error.startsWith("Undefined control")
    ? /(\\(?:[a-zA-Z@]+|.)) ?$/.exec(report.split("\n")[1] ?? "")?.[1]
    : undefined;
  const missing = /File `(.*)\.(?:sty|cls)' not found/.exec(error)?.[1];
  const lastRead = Number(/^l\.(\d+)/m.exec(report)?.[1] ?? 0);
  // LaTeX has read on, in search of a date, by the time that it misses a package.
  const texLine = missing ? tex.split("\n", lastRead).findLastIndex((line) => line.includes(missing)) + 1 : lastRead;
  const place = originOfTexError(log, texLine, file.data.lineOrigins ?? []) ?? {
    file: nameOf(file),
    line: 1,
    column: 1,
  };
  const detail = culprit ? ` ${culprit}` : missing ? "; install the TeX package that has it" : "";
  return fail(file, `TeX stopped here: ${error.replace(/\.$/, "")}${detail}`, place);
}
