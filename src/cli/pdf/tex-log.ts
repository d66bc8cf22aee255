import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import { startOfFile } from "../../document/place.ts";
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
  const place = originOfTexError(log, texLine, file.data.lineOrigins ?? []) ?? startOfFile(file);
  const detail = culprit ? ` ${culprit}` : missing ? "; install the TeX package that has it" : "";
  return fail(file, `TeX stopped here: ${error.replace(/\.$/, "")}${detail}`, place);
}

/** The engine that a package or a class refused to go on without. */
export function engineAskedFor(log: string): string | undefined {
  const error = /^!.*(\n.*){0,6}/m.exec(log)?.[0] ?? "";
  if (
    /requires? (either )?Xe(La)?TeX|XeTeX is required|fontset .* is unavailable|run with (either )?Xe|cannot be run with pdf/i.test(
      error,
    )
  )
    return "xelatex";
  return /(requires?|only (with|in|for)|only supported in) Lua(La)?TeX|Lua(La)?TeX (is required|only)|\\directlua|\\luatexversion/i.test(
    error,
  )
    ? "lualatex"
    : undefined;
}

/** Passes on what our own macros found out, such as a font or a theme that is not installed. */
export function warnFromLog(log: string, file: VFile): void {
  for (const [, reason = "", line] of log.matchAll(/^Package lit-diagrams Warning: (.*) on input line (\d+)\.$/gm)) {
    const place = file.data.lineOrigins?.[Number(line) - 1] ?? startOfFile(file);
    // The weave may have said so already, at the very word.
    const word = /^\\\w+ /.exec(reason)?.[0];
    if (!word || !file.messages.some((message) => message.reason.startsWith(word))) warn(file, reason, place);
  }
}
