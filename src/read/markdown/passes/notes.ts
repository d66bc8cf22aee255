import type { FootnoteDefinition, Node, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail, warn } from "../../../document/messages.ts";
import type { Flow } from "../../../document/syntax.ts";
import { replaceNodes, standingAt, trimInlines } from "../../../document/tree.ts";
import { LIMITS } from "../../limits.ts";
import { checkDepth, textAt } from "../../tree.ts";
import { asInterim } from "../nodes.ts";
import { Labels } from "./labels.ts";

/** Puts each note where it is used. */
export function resolveNotes(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const notes = new Labels<FootnoteDefinition>();
    const unused = new Set<FootnoteDefinition>();
    replaceNodes(tree, (node) => {
      if (node.type !== "footnoteDefinition") return undefined;
      notes.add(node.identifier, node, node);
      unused.add(node);
      return [];
    });
    let copied = 0;
    replaceNodes(tree, (child) => {
      const node = asInterim(child, "bracketed");
      if (node?.opener === "^[")
        return footnote([{ type: "paragraph", children: trimInlines(node.children), ...standingAt(node) }], node);
      if (!node || !/^\^\S+$/.test(node.label)) return undefined;
      const note = notes.find(node.label.slice(1), node);
      // Prose about regular expressions has `[^a-z]`.
      if (!note && /^\^\w+$/.test(node.label)) warn(file, `the note [${node.label}] is not defined`, node);
      if (!note) return undefined;
      if (!unused.delete(note)) copied += JSON.stringify(note).length;
      if (copied > LIMITS.bytes) fail(file, "this note is repeated too often", node);
      const made = footnote(structuredClone(note.children), node);
      return node.opener === "![" ? [textAt("!", node), made] : made;
    });
    for (const note of unused) warn(file, `the note [^${note.label}] is not used, or only in another note`, note);
    checkDepth(tree, file);
  };
}

/** TeX has no notes in notes, so an inner one is set in parentheses. */
function footnote(children: Flow[], at: Node): RootContent {
  const note: RootContent = { type: "footnote", children, ...standingAt(at) };
  replaceNodes(note, (child) => {
    const inner = asInterim(child, "bracketed");
    const [paragraph] = child.type === "footnote" ? child.children : [];
    const inlines =
      inner?.opener === "^[" ? inner.children : paragraph?.type === "paragraph" ? paragraph.children : undefined;
    return inlines && [textAt(" (", child), ...inlines, textAt(")", child)];
  });
  return note;
}
