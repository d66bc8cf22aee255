import type { PhrasingContent, Root, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { mathToMarkdown } from "mdast-util-math";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { stringify as toYaml } from "yaml";
import { isInline } from "../../document/idioms/build.ts";
import type { Metadata } from "../../document/metadata.ts";
import { renderTemplate } from "../../document/template/render.ts";
import { templateVariables } from "../template-variables.ts";
import type { Writer } from "../writer.ts";
import { GfmConverter } from "./to-gfm.ts";

const stringifier = unified()
  .data("toMarkdownExtensions", [gfmToMarkdown(), mathToMarkdown()])
  .use(remarkStringify, { bullet: "-", rule: "-" });

/** GitHub's Markdown, with each figure in an SVG file. */
export const writeMarkdown: Writer = async (tree, file, options) => {
  const converter = new GfmConverter(tree, file, options);
  const metadata = options.fragment ? undefined : tree.data?.metadata;
  const values = metadata ? frontMatterOf(metadata, converter) : {};
  if (metadata?.template) {
    const spell = (children: RootContent[]): string =>
      stringifier.stringify({
        type: "root",
        children: converter.convert(children.every(isInline) ? [{ type: "paragraph", children }] : children),
      });
    const variables = templateVariables(metadata.template, metadata, file, spell);
    const body = stringifier.stringify({
      type: "root",
      children: [...converter.convert(tree.children), ...converter.footnotes],
    });
    return renderTemplate(metadata.template, { variables: variables.set("body", body) }, file);
  }
  const body = converter.convert([...(metadata?.abstract ?? []), ...tree.children]);
  const gfm: Root = { type: "root", children: [...body, ...converter.footnotes] };
  const frontMatter = Object.keys(values).length > 0 ? `---\n${toYaml(values)}---\n\n` : "";
  return frontMatter + stringifier.stringify(gfm);
};

/** The front matter stays, for site generators, with the results of inline expressions in it. */
function frontMatterOf({ values, title, subtitle, date }: Metadata, converter: GfmConverter): Record<string, unknown> {
  const { format: _format, abstract: _abstract, ...kept } = values;
  const prose: Record<string, PhrasingContent[] | undefined> = { title, subtitle, date };
  for (const [key, children] of Object.entries(prose)) {
    if (!children || !String(kept[key]).includes("`{")) continue;
    const paragraph = converter.convert([{ type: "paragraph", children }]);
    kept[key] = stringifier.stringify({ type: "root", children: paragraph }).trim();
  }
  return kept;
}
