import type { Root } from "mdast";
import type { VFile } from "vfile";
import { FONT_KEYS, fontNamedBy } from "../document/fonts.ts";
import { emptyMetadata } from "../document/metadata.ts";
import { mathsSetUpIn } from "../document/tex-macros/for-mathjax.ts";
import { eachNode } from "../document/tree.ts";
import type { DocumentSetting } from "../scene/document-setting.ts";

export function settingOf(tree: Root, file: VFile): DocumentSetting {
  const metadata = tree.data?.metadata ?? emptyMetadata();
  const fonts = FONT_KEYS.flatMap((key) => fontNamedBy(key, metadata, file) ?? []);
  return {
    fonts: { families: fonts.map(({ name, path }) => path ?? name), lang: metadata.settings.lang },
    maths: mathsSetUpIn(texIn(tree)),
  };
}

/** All the TeX in which the author may have defined something. */
export function texIn(tree: Root): string {
  const pieces = [tree.data?.metadata?.setUp.tex, tree.data?.texDefinitions].flat();
  eachNode(tree, (node) => {
    if (node.type === "rawBlock" || node.type === "rawInline" || node.type === "formula") pieces.push(node.value);
  });
  const passed = tree.children.map((node) => (node.type === "latexText" ? node.value : ""));
  return [...pieces, passed.join("")].join("\n");
}
