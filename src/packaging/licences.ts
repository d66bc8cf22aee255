import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folders of the installed packages that hold these files, which are written with slashes as esbuild does. */
export function packageFolders(files: readonly string[]): string[] {
  const folders = files.flatMap((file) => file.match(/^[^:]*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

/** Packages that are published with others compiled into them. We install those only for their licences. */
const COMPILED_IN: Record<string, string[]> = {
  "node_modules/reveal.js": ["node_modules/marked", "node_modules/fitty"],
};

/** The licences of the packages in these folders, as one text. */
export function licenceNotices(folders: readonly string[]): string {
  const all = folders.flatMap((folder) => [folder, ...(COMPILED_IN[folder] ?? [])]);
  const heading = "lit-diagrams includes code and glyph outlines from the following packages.";
  return `${[heading, ...new Set(all.map(notice).sort())].join(`\n\n${"=".repeat(80)}\n`)}\n`;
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
    if (license !== "MIT") throw new Error(`${name} has no licence file, so it cannot be bundled`);
    const holder = typeof author === "object" ? author.name : (author ?? "its authors");
    // It names the licence that ours spells out.
    const terms = readFileSync("LICENSE", "utf8").replace(/^.*?(?=Permission is)/s, "");
    texts.push(`MIT License\n\nCopyright ${holder}\n\n${terms.trim()}`);
  }
  return [`${name} ${version}`, ...texts].join("\n\n");
}
