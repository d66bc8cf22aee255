// TeX has to run again when a file that it reads back has changed.
import { readdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { isFile } from "../document/resources.ts";
import { isWithin } from "../node/is-within.ts";
import type { TexRun } from "./engine.ts";
import { textOf, WOVEN, type Workspace, written } from "./workspace.ts";

/** The text of each auxiliary file, by its name. */
export type Auxiliaries = Map<string, string>;

const NOT_AUXILIARY = /\.(log|fls|pdf|png|jpe?g|xdv|vrb|run\.xml|synctex.*)$/;
/** Lines that tell the next run nothing that could show on a page. */
const IDLE =
  /^(\\relax$|$|%|\\(providecommand|Hyper|@writefile|(babel|xpg)@aux|fi\b|ifx\\hyper|AtEndDocument\{\\ifx\\hyper|(global\\let|let|gdef)\\(hyper|(old)?(newlabel|contentsline))))/i;
/** Lines that show only if something asks for them. For a label, TeX then warns. */
const ON_DEMAND =
  /^\\(newlabel|BKM@entry|gdef *\\@abspage@last|beamer@slide|@ifundefined *\{etoctocstyle|headcommand *\{\\(beamer@\w+|(slide|section|part)entry|gdef *\\inserttotalframenumber))/;
const WARNS = /There were undefined (references|citations)/;
const USES_PAGES_AHEAD =
  /\\insert(\w*navigation(horizontal)?\b|\w+(start|end)page|mainframenumber)|\\(dohead|PreviousTotalPages)|\[page number\]/;

export function auxiliariesIn(workspace: Workspace): Auxiliaries {
  const names = readdirSync(workspace.scratch, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== WOVEN && !NOT_AUXILIARY.test(name) && isFile(join(workspace.scratch, name)))
    .map((name) => name.replaceAll(sep, "/"));
  return new Map(names.map((name) => [name, written(workspace, name)]));
}

/** The files that a run asked for, or that helpers have `made` for it, and that have changed since. */
export function changedFor({ wanted }: TexRun, before: Auxiliaries, after: Auxiliaries, made: string[]): string[] {
  const telling = (text = ""): string =>
    text
      .split(/\s*\n/)
      .filter((line) => !IDLE.test(line.trim()))
      .join("\n");
  return [...new Set([...wanted, ...made])].filter((name) => telling(before.get(name)) !== telling(after.get(name)));
}

/**
 * Our own TeX foresees its contents, bookmarks and number of frames, so that one run will do. That holds if all that the
 * first run noted shows only on demand, and neither a theme nor the author's TeX demands it.
 */
export function wasForeseen(changed: string[], after: Auxiliaries, run: TexRun, workspace: Workspace): boolean {
  const lines = changed.flatMap((name) => after.get(name)?.split(/\s*\n/) ?? []);
  if (WARNS.test(run.log) || !lines.every((line) => IDLE.test(line.trim()) || ON_DEMAND.test(line))) return false;
  const isThemeOrOwn = (path: string): boolean =>
    /\.(sty|tex|cls)$/.test(path) &&
    (/theme/.test(basename(path)) || [workspace.scratch, ...workspace.folders].some((each) => isWithin(each, path)));
  const tex = [...run.inputs].filter(isThemeOrOwn).map(textOf).join("\n");
  const totalIn = (text = ""): string | undefined => /def ?\\inserttotalframenumber ?\{(\d+)\}/.exec(text)?.[1];
  const showsTotal = /(?<!\\def\\insert)totalframenumber|\[frame number\]/.test(tex);
  const hasWrongTotal = showsTotal && totalIn(tex) !== totalIn(after.get(`${workspace.job}.nav`));
  return !hasWrongTotal && !USES_PAGES_AHEAD.test(tex);
}
