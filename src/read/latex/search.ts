import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, extname, isAbsolute, join, resolve } from "node:path";
import { nameOf } from "../../document/place.ts";
import { isFile, type Located } from "../../document/resources.ts";
import { LIMITS } from "../limits.ts";
import type { Cursor } from "./reading.ts";

const inputFolders = ({ reading }: Cursor): string[] => [dirname(nameOf(reading.file)), "."];
const inputName = (written: string): string => written.trim().replaceAll('"', "");

/** The file that TeX's `\input` would read, if it is one that we may read too. */
export function findInput(cursor: Cursor, written: string): Located | undefined {
  const [target, folders] = [inputName(written), inputFolders(cursor)];
  const located = findInFolders(cursor, `${target}.tex`, folders) ?? findInFolders(cursor, target, folders);
  if (!located || statSync(located.path).size > LIMITS.bytes) return undefined;
  // A .tex file beside a literate one of the same name is woven from that.
  const isWoven = [".lts", ".lhs"].some((ending) => isFile(located.path.replace(/\.tex$/, ending)));
  return extname(located.path) === ".tex" && isWoven ? undefined : located;
}

/** The literate source of a `.tex` file that `\input` asks for and that is not there. */
export function findUnwoven(cursor: Cursor, written: string): Located | undefined {
  const stem = inputName(written).replace(/\.tex$/, "");
  for (const ending of [".tex", ".lts", ".lhs", ".lagda"]) {
    const located = findInFolders(cursor, stem + ending, inputFolders(cursor));
    if (located) return ending === ".tex" ? undefined : located;
  }
  return undefined;
}

/** Where lhs2TeX looks for a user's own libraries. */
export function usersFolders(): string[] {
  const names = ["lhs2tex-1.24", "lhs2tex", "lhs2TeX"].flatMap((name) => [name, `.${name}`]);
  return [...names.map((name) => join(homedir(), name)), ...(process.env.LHS2TEX?.split(delimiter) ?? [])]
    .filter(Boolean)
    .map((folder) => `${folder}//`);
}

export function findInFolders({ reading: { file } }: Cursor, target: string, folders: string[]): Located | undefined {
  for (const folder of folders) {
    for (const each of withSubfolders(folder, file.cwd)) {
      const name = isAbsolute(target) ? target : join(each, target);
      if (isFile(resolve(file.cwd, name))) return { name, path: resolve(file.cwd, name) };
    }
  }
  return undefined;
}

/** As in TeX's search paths, a folder that ends in `//` stands for all those inside it too. */
function* withSubfolders(folder: string, cwd: string): Generator<string> {
  yield folder;
  if (!folder.endsWith("//") || !statSync(resolve(cwd, folder), { throwIfNoEntry: false })?.isDirectory()) return;
  for (const entry of readdirSync(resolve(cwd, folder), { withFileTypes: true })) {
    if (entry.isDirectory()) yield* withSubfolders(`${join(folder, entry.name)}//`, cwd);
  }
}
