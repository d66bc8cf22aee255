import type { VFile } from "vfile";
import { fail } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import { originOfTexError } from "../../write/tex/origins.ts";

/** Only what changes the pages counts: beamer asks for another run every time, for its bookmarks. */
const NEEDS_NAVIGATION = /\\(use(outer)?theme|tableofcontents|inserttotalframenumber)|remember picture/;

export function needsAnotherRun(tex: string, log: string, runsSoFar: number): boolean {
  if (runsSoFar > 1) return runsSoFar < 3 && /Label\(s\) may have changed|Table widths have changed/.test(log);
  return /There were undefined references|Table widths have changed/.test(log) || NEEDS_NAVIGATION.test(tex);
}

/** Reports TeX's first error at the line of the document that caused it. */
export function failFromLog(log: string, engine: string, file: VFile): never {
  const [report = "", error = `${engine} failed, and its log names no error`] = /^! (.*)[\s\S]*/m.exec(log) ?? [];
  // TeX shows what it has read up to the culprit, on the first line of context.
  const culprit = error.startsWith("Undefined control")
    ? /(\\(?:[a-zA-Z@]+|.)) ?$/.exec(report.split("\n")[1] ?? "")?.[1]
    : undefined;
  const texLine = Number(/^l\.(\d+)/m.exec(report)?.[1] ?? 0);
  const place = originOfTexError(log, texLine, file.data.lineOrigins ?? []) ?? {
    file: nameOf(file),
    line: 1,
    column: 1,
  };
  return fail(file, `TeX stopped here: ${error.replace(/\.$/, "")}${culprit ? ` ${culprit}` : ""}`, place);
}
