// A file does not say who includes or imports it, so the documents around it are searched.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, parse } from "node:path";

export const DOCUMENT = /\.(md|markdown|qmd|tex|ltx|latex|lts|lhs|lagda)$/i;
const NAMING_LINE = /^.*\b(include|input|import|from)\b.*$/gm;
const FOLDERS_ABOVE = 3;
const MOST_IN_A_FOLDER = 500;
const LARGEST_BYTES = 2 ** 20;

/** The documents that seem to include or import this file, or to do so with one that does. The open ones come first. */
export function documentsNaming(path: string, unsaved: ReadonlyMap<string, string>): string[] {
  const candidates = new Set([...unsaved.keys(), ...foldersAround(path).flatMap(documentsIn)]);
  const namingLines = [...candidates].map((each) => ({
    path: each,
    text: (unsaved.get(each) ?? smallText(each)).match(NAMING_LINE)?.join("\n") ?? "",
  }));
  const found = new Set([path]);
  // A set's iterator also visits what is added on the way.
  for (const named of found) {
    for (const other of namingLines) if (other.text.includes(parse(named).name)) found.add(other.path);
  }
  return [...candidates].filter((each) => each !== path && found.has(each));
}

/** Its own folder and a few above it, but none outside its repository. */
function foldersAround(path: string): string[] {
  let folder = dirname(path);
  const folders = [folder];
  while (folders.length <= FOLDERS_ABOVE && !existsSync(join(folder, ".git"))) {
    folder = dirname(folder);
    folders.push(folder);
  }
  return folders;
}

function documentsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => DOCUMENT.test(name));
    return names.slice(0, MOST_IN_A_FOLDER).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function smallText(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LARGEST_BYTES ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}
