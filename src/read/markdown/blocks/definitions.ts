import type { ListItem, RootContent } from "mdast";
import type { DefinitionDescription, DefinitionList } from "../../../document/syntax.ts";
import { standingAt } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";

/** A paragraph of one line is the term of the `:` items that follow it. Without a term they are plain text. */
export function makeDefinitionLists(siblings: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  for (const node of siblings) {
    if (node.type !== "list" || node.label !== ":") {
      result.push(node);
      continue;
    }
    const term = result.at(-1);
    if (term?.type !== "paragraph" || term.position?.start.line !== term.position?.end.line) {
      for (const block of node.children.flatMap(asPlainText)) result.push(block);
      continue;
    }
    result.pop();
    const before = result.at(-1);
    const list: DefinitionList =
      before?.type === "definitionList" ? before : { type: "definitionList", children: [], ...standingAt(term) };
    if (list !== before) result.push(list);
    list.children.push({ type: "definitionTerm", children: term.children, ...standingAt(term) });
    for (const item of node.children) list.children.push(description(item));
    list.position = standingAt(list, node).position;
  }
  return result;
}

const description = (item: ListItem): DefinitionDescription => ({
  type: "definitionDescription",
  children: item.children,
  ...standingAt(item),
});

function asPlainText(item: ListItem): RootContent[] {
  const [first, ...rest] = item.children;
  const marker = textAt(`${item.data?.marker} `, item);
  if (first?.type === "paragraph") return [{ ...first, children: [marker, ...first.children] }, ...rest];
  return [{ type: "paragraph", children: [marker], ...standingAt(item) }, ...item.children];
}
