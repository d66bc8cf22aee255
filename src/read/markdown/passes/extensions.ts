// The extensions of pandoc's that change the tree. Those that are rules of syntax are in `syntax/index.ts`.
import type { Nodes, PhrasingContent, Root, Text } from "mdast";
import type { VFile } from "vfile";
import { replaceChildren, replaceNodes, standingAt } from "../../../document/tree.ts";
import { isSwitched } from "../../request.ts";
import { textAt } from "../../tree.ts";

const WIDE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff00-\uff60]`;
const address = (): RegExp => /\b((?:https?|ftp):\/\/[^\s<>]*[\p{L}\p{N}/=])/u;

export function applyExtensions(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const isOn = (name: string): boolean => isSwitched(file, name, true);
    const replace = (pattern: RegExp, by: (match: string, ...groups: string[]) => string): void =>
      replaceNodes(tree, (node) =>
        node.type === "text" ? { ...node, value: node.value.replace(pattern, by) } : undefined,
      );
    if (isOn("east_asian_line_breaks")) replace(new RegExp(`(?<=${WIDE})\n(?=${WIDE})`, "gu"), () => "");
    if (isOn("ignore_line_breaks")) replace(/\n/g, () => "");
    if (isOn("emoji")) {
      const { nameToEmoji } = await import("./emoji.ts");
      replace(/:([\w+-]+):/g, (written, name = "") =>
        Object.hasOwn(nameToEmoji, name) ? String(nameToEmoji[name]) : written,
      );
    }
    if (isOn("hard_line_breaks")) splitText(tree, /(\n)/, (_, at) => ({ type: "break", ...standingAt(at) }));
    if (isOn("autolink_bare_uris"))
      splitText(tree, address(), (url, at) => ({ type: "link", url, children: [textAt(url, at)], ...standingAt(at) }));
  };
}

/** Puts a node for each match of the one group in `pattern`, outside links. */
function splitText(parent: Nodes, pattern: RegExp, make: (match: string, at: Text) => PhrasingContent): void {
  replaceChildren(parent, (node) => {
    if (node.type === "text")
      return node.value.split(pattern).map((part, index) => (index % 2 ? make(part, node) : textAt(part, node)));
    if (node.type !== "link") splitText(node, pattern, make);
    return node;
  });
}
