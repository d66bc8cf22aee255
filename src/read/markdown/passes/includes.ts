import { join, resolve } from "node:path";
import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import { nameOf, type Place, placeOf } from "../../../document/place.ts";
import { isFile, type Located } from "../../../document/resources.ts";
import { replaceNodes } from "../../../document/tree.ts";
import { allowanceOf } from "../../allowance.ts";
import { LIMITS } from "../../limits.ts";
import { locate, readDependency, realPath } from "../../source.ts";
import { checkDepth } from "../../tree.ts";
import { asInterim, interim } from "../nodes.ts";
import { parseFile } from "../parse.ts";
import { foldersOf, isQuartoFile } from "../quarto/project.ts";
import { MARKDOWN_SIGN } from "../sections.ts";

declare module "vfile" {
  interface DataMap {
    /** Files that continue the document, as when several are named on the command line. */
    furtherFiles: string[];
    /** @internal Files of metadata that are named before it. */
    earlierFiles: string[];
  }
}

/** Puts each included file in the place of its `{{< include >}}`, and any further files at the end. */
export function spliceIncludes(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    let count = 0;

    function read(located: Located, at: Place, chain: Located[]): RootContent[] {
      const text = readDependency(located, at, file);
      const real = { name: located.name, path: realPath(located.path) };
      const names = [...chain, real].map(({ name }) => name).join(" → ");
      if (chain.some(({ path }) => path === real.path))
        fail(file, `these files include each other in a cycle: ${names}`, at);
      if (chain.length > LIMITS.nesting)
        fail(file, `includes are nested too deeply: the limit is ${LIMITS.nesting} levels`, at);
      count++;
      allowanceOf(file).include(text, at);
      if (/\.ya?ml$/i.test(located.name) && !/^\s*---[\s\S]*\n(---|\.\.\.)/.test(text)) {
        allowanceOf(file).read(text, located.name, MARKDOWN_SIGN);
        return [bareYaml(text, located.name)];
      }
      const included = parseFile(text, { name: located.name, file }, file.data.lastParse);
      splice(included, [...chain, real]);
      return included.children;
    }

    function splice(parent: Root, chain: Located[]): void {
      const before = count;
      replaceNodes(parent, (node) => {
        const include = asInterim(node, "include");
        if (!include) return undefined;
        const at = placeOf(include, file);
        const blocks = read(locateInclude(include.target, at, file), at, chain);
        for (const block of blocks) {
          const metadata = asInterim(block, "yamlBlock") ?? asInterim(block, "titleBlock");
          if (metadata) metadata.isIncluded = true;
        }
        return blocks;
      });
      if (count > before) checkDepth(parent, file);
    }

    splice(tree, file.path ? [{ name: nameOf(file), path: realPath(resolve(file.cwd, file.path)) }] : []);
    const readAll = (names: string[] = []): RootContent[] =>
      names.flatMap((name) => read(locate(name, ".", file), { file: name, line: 1, column: 1 }, []));
    tree.children = [...readAll(file.data.earlierFiles), ...tree.children, ...readAll(file.data.furtherFiles)];
  };
}

/** Beside the file that names it. Quarto starts from the document instead, and for a leading slash from its project. */
export function locateInclude(target: string, at: Place, file: VFile): Located {
  const beside = locate(target, at.file, file);
  if (isFile(beside.path) || !isQuartoFile(file)) return beside;
  const from = target.startsWith("/") ? join(foldersOf(file)[0], "_quarto.yml") : nameOf(file);
  const other = locate(target.replace(/^\//, ""), from, file);
  return isFile(other.path) ? other : beside;
}

function bareYaml(value: string, name: string): RootContent {
  const start = { line: 1, column: 1 };
  return interim({ type: "yamlBlock", value, isFenced: false, position: { start, end: start }, data: { file: name } });
}
