import type { Html, RootContent, Table } from "mdast";

const html = (value: string): Html => ({ type: "html", value });

/** GitHub's own tables hold no blocks, but it reads Markdown between the tags of one in HTML. */
export function tableInHtml(
  { children: rows, align }: Table,
  convert: (nodes: RootContent[]) => RootContent[],
): RootContent[] {
  const parts: RootContent[] = [];
  let tags = "<table>";
  for (const [index, { children: cells }] of rows.entries()) {
    if (index === 0 && cells.every((cell) => cell.children.length === 0)) continue;
    const tag = index === 0 ? "th" : "td";
    tags += "<tr>";
    for (const [column, { children }] of cells.entries()) {
      const blocks = convert(children[0]?.type === "cellBlocks" ? children : [{ type: "paragraph", children }]);
      parts.push(html(`${tags}<${tag}${align?.[column] ? ` align="${align[column]}"` : ""}>`), ...blocks);
      tags = `</${tag}>`;
    }
    tags += "</tr>";
  }
  return [...parts, html(`${tags}</table>`)];
}
