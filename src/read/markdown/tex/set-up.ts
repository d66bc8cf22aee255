import { readFileSync, statSync } from "node:fs";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { addDependency } from "../../../document/messages.ts";
import { startOfFile } from "../../../document/place.ts";
import { findFile, resourceFolders } from "../../../document/resources.ts";
import { texOf } from "../../../document/settings/snippets.ts";
import { withoutComments } from "../../../document/tex-macros/groups.ts";
import { packagesIn, TexSetUp } from "../../../document/tex-macros/set-up.ts";
import { eachNode, isRawTex } from "../../../document/tree.ts";
import { LIMITS } from "../../limits.ts";
import { asInterim } from "../nodes.ts";

/** Past this many files, or `LIMITS.bytes` in all, what they set up is left for TeX alone to know. */
const MOST_FILES = 100;
const THEME_KINDS = ["", "color", "font", "inner", "outer"] as const;
const SETS_UP = /\\(usepackage|input|graphicspath)\b/;

/** Gathers the author's preamble, following it into the themes, packages and other files that are beside the document. */
export function readSetUp(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const metadata = tree.data?.metadata;
    if (!metadata) return;
    const { settings, template } = metadata;
    const texts = [template?.source ?? "", texOf(settings["header-includes"])];
    eachNode(tree, (node) => {
      const tex = isRawTex(node) ? node.value : asInterim(node, "texCommand")?.value;
      if (tex && SETS_UP.test(tex)) texts.push(tex);
    });
    const names = new Set([
      ...THEME_KINDS.flatMap((kind) =>
        settings[`${kind}theme`] ? `beamer${kind}theme${settings[`${kind}theme`]}.sty` : [],
      ),
      ...(settings.documentclass ? [`${settings.documentclass}.cls`] : []),
      ...texts.flatMap(filesLoadedBy),
    ]);
    const folders = resourceFolders(settings["resource-path"], file);
    let [count, bytes] = [0, 0];
    // The set grows meanwhile.
    for (const name of names) {
      const { path } = findFile([name], startOfFile(file), folders, file) ?? {};
      if (!path) continue;
      bytes += statSync(path).size;
      if (++count > MOST_FILES || bytes > LIMITS.bytes) break;
      addDependency(file, path);
      const text = readFileSync(path, "utf8");
      texts.push(text);
      for (const next of filesLoadedBy(text)) names.add(next);
    }
    metadata.setUp = new TexSetUp(texts.join("\n"));
  };
}

function filesLoadedBy(source: string): string[] {
  const tex = withoutComments(source);
  const named = (pattern: RegExp, make: (match: RegExpExecArray) => string): string[] =>
    Array.from(tex.matchAll(pattern), make);
  return [
    ...packagesIn(tex).map((name) => `${name}.sty`),
    ...named(
      /\\use(\w*theme)\s*(?:\[[^\]]{0,2000}\]\s*)?\{([^{}]+)\}/g,
      ([, kind, name]) => `beamer${kind}${name}.sty`,
    ),
    ...named(/\\(?:documentclass|LoadClass)\s*(?:\[[^\]]{0,2000}\]\s*)?\{([^{}]+)\}/g, ([, name]) => `${name}.cls`),
    ...named(/\\(?:input|include)\s*\{([^{}]+)\}/g, ([, name = ""]) => (/\.\w+$/.test(name) ? name : `${name}.tex`)),
  ];
}
