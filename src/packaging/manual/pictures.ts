// GitHub runs no figure, so each figure of the manual is followed by its picture, in a div that only GitHub shows.
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Code } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { escapeXml } from "../../backends/svg/markup.ts";

export const PICTURES = "images/figures";
const PICTURE = /\n\n<div class="hidden"><img .*<\/div>/g;
const isFigure = ({ lang, meta }: Code): boolean => /\bdiagram\b/.test(`${lang} ${meta}`.replace(/"[^"]*"/g, ""));

/** A page with its pictures in place, and those pictures by their paths. */
export async function withPictures(
  path: string,
  source: string,
): Promise<{ page: string; files: Map<string, string> }> {
  const bare = source.replace(PICTURE, "");
  const figures = unified()
    .use(remarkParse)
    .parse(bare)
    .children.filter((node) => node.type === "code" && isFigure(node)) as Code[];
  const files = new Map<string, string>();
  if (figures.length === 0) return { page: bare, files };

  const endsOf = (code: Code): [number, number] => [code.position?.start.offset ?? 0, code.position?.end.offset ?? 0];
  const edited = (edit: (code: Code, index: number) => [at: number, text: string]): string =>
    figures.map(edit).reduceRight((page, [at, text]) => page.slice(0, at) + text + page.slice(at), bare);
  // An id tells each figure's file from those of inline figures.
  const value = edited((code, index) => [bare.indexOf("\n", endsOf(code)[0]), ` id=picture${index}`]);
  // The built copy, since the source needs a bundler.
  const { weave }: typeof import("../../weave/index.ts") = await import(pathToFileURL("dist/weave.js").href);
  const { data } = await weave({ path, value }, { to: "markdown" });
  const page = edited((code, index) => {
    const stem = basename(path, ".md");
    const [svg, name] = [data.assets?.get(`${stem}-picture${index}.svg`), `${PICTURES}/${stem}-${index + 1}.svg`];
    if (svg === undefined) throw new Error(`${path}:${code.position?.start.line}: this figure gave no picture`);
    files.set(join(dirname(path), name), String(svg));
    const alt = /\b(?:alt|caption)="([^"]*)"/.exec(code.meta ?? "")?.[1] ?? "What the code above draws";
    return [endsOf(code)[1], `\n\n<div class="hidden"><img src="${name}" alt="${escapeXml(alt)}"></div>`];
  });
  return { page, files };
}
