import { basename, relative } from "node:path";
import type { VFile } from "vfile";
import { addDependency, fail, rememberSource, warn } from "../../document/messages.ts";
import { type Place, startOfFile } from "../../document/place.ts";
import type { Limits } from "../../node/process-group.ts";
import { UsageError } from "../../node/usage-error.ts";
import { textOf } from "../workspace.ts";
import { askTypst } from "./process.ts";
import { type Diagnostic, type Order, TYPST_PACKAGE, WOVEN_TYPST } from "./protocol.ts";

const NOT_INSTALLED =
  `Typst is not installed, since its optional package ${TYPST_PACKAGE} was left out or does not run on this system; ` +
  `run "npm install ${TYPST_PACKAGE}", or write a .typ file and run "typst compile" on it, or install TeX`;

/** Makes the PDF of a woven file. `root` is the folder that Typst may read, and `files` seem to be in it. */
export async function compileTypst(
  file: VFile,
  root: string,
  files: Order["files"],
  limits: Limits,
): Promise<Uint8Array> {
  const { fontFolders: folders = [], hasSystemFonts: hasSystem = false } = file.data.typstNeeds ?? {};
  const order = { source: String(file), files, fonts: { folders, hasSystem }, createdAt: creationTime() };
  const answer = await askTypst(root, order, limits);
  const start = startOfFile(file);
  if (answer === "timedOut") fail(file, `Typst was still running after ${limits.seconds} s; raise --timeout`, start);
  if (answer === "died") fail(file, "Typst stopped without a result; it may have run out of memory", start);
  if ("isMissing" in answer) throw new UsageError(NOT_INSTALLED);
  for (const [first, ...calls] of withCalls(answer.diagnostics)) {
    const at = [first, ...calls].map((each) => placeOfDiagnostic(each, file)).find(Boolean) ?? start;
    if (first.severity === 1) fail(file, `Typst: ${first.message}`, at);
    else reportWarning(first.message, at, file);
  }
  return answer.pdf ?? fail(file, "Typst made no PDF", start);
}

function creationTime(): number {
  const given = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!given) return Math.floor(Date.now() / 1000);
  if (!/^\d{1,11}$/.test(given)) throw new UsageError(`SOURCE_DATE_EPOCH takes seconds since 1970, not "${given}"`);
  return Number(given);
}

function withCalls(diagnostics: Diagnostic[]): [Diagnostic, ...Diagnostic[]][] {
  const groups: [Diagnostic, ...Diagnostic[]][] = [];
  for (const each of diagnostics) {
    if (each.severity <= 2) groups.push([each]);
    else groups.at(-1)?.push(each);
  }
  return groups;
}

/** Nothing for a line of our own functions. */
function placeOfDiagnostic({ path, range }: Diagnostic, file: VFile): Place | undefined {
  if (!range) {
    // A file that cannot be read at all is reported where it is named.
    const name = `${basename(path)}"`;
    return path
      ? file.data.lineOrigins?.[
          String(file)
            .split("\n")
            .findIndex((line) => line.includes(name))
        ]
      : undefined;
  }
  if (basename(path) === WOVEN_TYPST) return file.data.lineOrigins?.[range.start.line];
  const name = relative(file.cwd, path);
  addDependency(file, path);
  rememberSource(file, name, textOf(path));
  return { file: name, line: range.start.line + 1, column: range.start.character + 1 };
}

function reportWarning(message: string, at: Place, file: VFile): void {
  const family = /^unknown font family: (.*)/.exec(message)?.[1];
  const asked = file.data.typstNeeds?.families.get(family ?? "");
  if (asked) warn(file, `no font is called "${asked.name}", so ours stands in for it`, asked.place);
  // We name more fonts than any one machine has.
  else if (family === undefined || !file.data.typstNeeds?.families.has(family)) warn(file, `Typst: ${message}`, at);
}
