// Puts complaints at the author's own files and lines.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, extname, join, relative } from "node:path";
import type { VFile } from "vfile";
import { fail, rememberSource, warn } from "../document/messages.ts";
import { type Place, startOfFile } from "../document/place.ts";
import { isWithin } from "../node/is-within.ts";
import type { Complaint } from "./log.ts";
import { textOf, WOVEN, type Workspace } from "./workspace.ts";

const MOST_WARNINGS = 100;
/** In points. */
const MOST_SLACK = 80;
/** How many lines before the one that TeX names the culprit may stand. */
const LOOK_BACK = 300;
/** How many lines after the start of its block it may stand. */
const LONGEST_BLOCK = 50;

interface Spot {
  path: string;
  line: number;
}

export class Reporter {
  private readonly woven: string;
  private readonly texts = new Map<string, string[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly file: VFile,
  ) {
    this.woven = join(workspace.scratch, WOVEN);
  }

  /** Throws at a fatal one. `inputs` are searched for a culprit whose line TeX does not give. */
  report(all: Complaint[], inputs: Set<string>): void {
    const sources = [...inputs].filter(
      (path) => path === this.woven || (this.isAuthors(path) && /\.(tex|sty|cls)$/.test(path)),
    );
    const complaints = all.filter((each) => !this.isTitlePageSlack(each));
    const fatal = complaints.find(({ isFatal }) => isFatal);
    const distinct = new Map(complaints.map((each) => [[each.reason, each.files.at(-1), each.line].join(), each]));
    for (const complaint of fatal ? [fatal] : [...distinct.values()].slice(0, MOST_WARNINGS)) {
      const place = this.placeOf(this.spotOf(complaint, sources), complaint.culprit);
      if (complaint.isFatal) fail(this.file, complaint.reason + this.detour(complaint), place);
      // The weave may have said so already, at the very word.
      const word = /^\\\w+ /.exec(complaint.reason)?.[0];
      if (!word || !this.file.messages.some(({ reason }) => reason.startsWith(word)))
        warn(this.file, complaint.reason, place);
    }
    if (distinct.size > MOST_WARNINGS)
      warn(this.file, `TeX has ${distinct.size - MOST_WARNINGS} more such warnings`, startOfFile(this.file));
  }

  /** For a failure that the log does not explain. */
  failKeeping(log: string, what: string): never {
    if (log === "") fail(this.file, `${what}, and wrote no log`, startOfFile(this.file));
    const kept = join(mkdtempSync(join(tmpdir(), "lit-diagrams-log-")), `${this.workspace.job}.log`);
    writeFileSync(kept, log);
    return fail(this.file, `${what}; its log is kept as ${kept}`, startOfFile(this.file));
  }

  /** A file is the author's unless it comes with TeX, or was written by it. */
  isAuthors(path: string): boolean {
    return !isWithin(this.workspace.scratch, path) && !/[\\/](texmf[\w-]*|texlive|miktex[\w. ]*)[\\/]/i.test(path);
  }

  /** Some themes make the title page as high as the paper, so that only its empty space sticks out. */
  private isTitlePageSlack({ reason, files, line = 0 }: Complaint): boolean {
    const excess = Number(/(\d+)pt too tall/.exec(reason)?.[1]);
    if (!(excess < MOST_SLACK)) return false;
    const before = this.linesOf(files.at(-1) ?? this.woven).slice(Math.max(0, line - 10), line);
    return /\\(titlepage|maketitle)\b/.test(
      before
        .join("\n")
        .split(/\\begin\{frame\}/)
        .at(-1) ?? "",
    );
  }

  private linesOf(path: string): string[] {
    const lines = this.texts.get(path) ?? textOf(path).split(/\r\n?|\n/);
    this.texts.set(path, lines);
    return lines;
  }

  private spotOf({ files, line, checkpoint, culprit }: Complaint, sources: string[]): Spot {
    const depth = files.findLastIndex((path) => path === this.woven || this.isAuthors(path));
    const [path = this.woven, inner] = files.slice(Math.max(depth, 0), depth + 2);
    const has = (text: string) => (each: string) => each.replace(/(?<!\\)%.*/, "").includes(text);
    if (line !== undefined && inner === undefined) {
      const from = Math.max(0, line - LOOK_BACK);
      const found = culprit ? this.linesOf(path).slice(from, line).findLastIndex(has(culprit)) : -1;
      const passed = path === this.woven && checkpoint && checkpoint <= line ? checkpoint : undefined;
      return { path, line: found >= 0 ? from + found + 1 : (passed ?? line) };
    }
    // TeX names no line of the author's, so look for the culprit, or for what reads the file that it does name.
    const readBy =
      inner &&
      (inner.endsWith(".bbl") ? "bibliography{" : basename(inner, extname(inner)).replace(/^beamer\w*?theme/, ""));
    for (const text of [culprit, inner?.endsWith(".vrb") ? undefined : readBy]) {
      for (const source of text ? [path, ...sources] : []) {
        const isWritten = (each: string, index: number): boolean =>
          has(text as string)(each) && (source !== this.woven || this.file.data.lineOrigins?.[index] !== undefined);
        const found = this.linesOf(source).findIndex(isWritten);
        if (found >= 0) return { path: source, line: found + 1 };
      }
    }
    return { path, line: (path === this.woven && checkpoint) || 0 };
  }

  private placeOf({ path, line }: Spot, culprit: string | undefined): Place {
    const { file } = this;
    const name = relative(file.cwd, path);
    if (path !== this.woven && !file.data.sources?.has(name)) rememberSource(file, name, this.linesOf(path).join("\n"));
    const place =
      path === this.woven
        ? (file.data.lineOrigins?.[line - 1] ?? startOfFile(file))
        : { file: name, line: line || 1, column: 1 };
    if (!culprit) return place;
    const last = path === this.woven ? this.lastLineFrom(place, line) : place.line;
    const texts = (file.data.sources?.get(place.file)?.split("\n", last) ?? []).slice(place.line - 1);
    const below = texts.findIndex((text) => text.includes(culprit));
    return below < 0
      ? place
      : { ...place, line: place.line + below, column: 1 + Number(texts[below]?.indexOf(culprit)) };
  }

  /** Woven text has only the line at which its block starts. This is the last that the block can reach. */
  private lastLineFrom(start: Place, wovenLine: number): number {
    const later = this.file.data.lineOrigins?.slice(wovenLine, wovenLine + LONGEST_BLOCK);
    const next = later?.find((place) => place?.file === start.file && place.line > start.line);
    return Math.min((next?.line ?? Number.POSITIVE_INFINITY) - 1, start.line + LONGEST_BLOCK);
  }

  /** Names the package or the written file that TeX was in. */
  private detour({ files, line }: Complaint): string {
    const path = files.at(-1);
    if (!path || !line || path === this.woven || this.isAuthors(path) || path.endsWith(".vrb")) return "";
    const text = isWithin(this.workspace.scratch, path)
      ? `: ${this.linesOf(path)[line - 1]?.trim().slice(0, 120)}`
      : "";
    return ` (in ${basename(path)}, line ${line}${text})`;
  }
}
