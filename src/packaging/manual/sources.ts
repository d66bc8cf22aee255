// The folder that `build` makes the manual's site of.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiPages } from "./api-pages.ts";
import { PICTURES } from "./pictures.ts";

/** The pages that have pictures for GitHub. */
export const manualPages = (): string[] => [
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  "examples/gallery.md",
];

interface Part {
  part: string;
  chapters: string[];
}

/** The README's list of the manual's pages, each line of which is a part. */
const PART = /^- \*\*(.*?)\.?\*\*((?:.|\n {2})*)/gm;

function partsIn(manual: string): Part[] {
  return Array.from(manual.matchAll(PART), ([, part = "", links = ""]) => ({
    part,
    chapters: links.match(/(?<=\]\()[^)#]+\.md(?=\))/g) ?? [],
  }));
}

export async function gatherSources(folder: string): Promise<void> {
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
  const isWanted = (path: string): boolean => !path.replaceAll("\\", "/").endsWith(PICTURES);
  for (const name of ["docs", "LICENSE"]) cpSync(name, join(folder, name), { recursive: true, filter: isWanted });
  const manualText = ["README.md", ...manualPages()].map((page) => readFileSync(page, "utf8")).join("");
  const isShown = (path: string): boolean =>
    !path.endsWith(".md") || manualText.includes(`${path.replaceAll("\\", "/")})`);
  cpSync("examples", join(folder, "examples"), { recursive: true, filter: (path) => isWanted(path) && isShown(path) });
  for (const path of readdirSync("examples").map((name) => `examples/${name}`)) {
    const text = path.endsWith(".md") && isShown(path) ? readFileSync(path, "utf8") : "";
    if (/^aspectratio:/m.test(text)) write(path, text.replace("---\n", "---\nformat: revealjs\n"));
  }

  const api = await apiPages();
  mkdirSync(join(folder, "api"));
  for (const [name, page] of api) write(`api/${name}`, page);

  const readme = readFileSync("README.md", "utf8");
  const [manual = ""] = /^## Manual\n.*?(?=^## )/ms.exec(readme) ?? [];
  const chapters = [...partsIn(manual), { part: "API", chapters: [...api.keys()].map((name) => `api/${name}`) }];
  const [title = ""] = /(?<=^# ).*/.exec(readme) ?? [];
  const body = readme.replace(manual, "").replace(/^# .*/, "");
  write("index.md", `---\ntitle: ${title}\nchapters: ${JSON.stringify(chapters)}\n---${body}`);
  for (const page of manualPages()) {
    const text = readFileSync(page, "utf8");
    write(page, text.replaceAll("../README.md", "../index.md"));
  }
}
