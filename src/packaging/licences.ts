import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folders of the installed packages that hold these files, which are written with slashes as esbuild does. */
export function packageFolders(files: readonly string[]): string[] {
  const folders = files.flatMap((file) => file.match(/^[^:]*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

/** The licences of the packages in these folders, as one text. */
export function licenceNotices(folders: readonly string[]): string {
  const heading = "lit-diagrams includes code and glyph outlines from the following packages.";
  return `${[heading, ...new Set(folders.map(notice).sort())].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice|ofl)/i.test(entry.name))
    .map((entry) => read(entry.name));
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled`);
    const holder = typeof author === "object" ? author.name : (author ?? "its authors");
    texts.push(`By ${holder}, under the ${license} licence. The package has no licence file.`);
  }
  return [`${name} ${version}`, ...texts].join("\n\n");
}
