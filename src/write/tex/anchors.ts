import type { Nodes } from "mdast";
import { idOf, targetOf } from "../nodes.ts";

export const labelOf = (id: string): string =>
  id.replace(/[^\w:.-]/gu, (character) => `+${character.codePointAt(0)?.toString(16)}`);

/** The ids of a document. Only those that something refers to reach TeX, which has limited room for names. */
export class Anchors {
  readonly known = new Set<string>();
  /** The frames that raw TeX shows again. */
  readonly repeated = new Set<string>();
  private readonly wanted = new Set<string>();

  constructor(nodes: Nodes[]) {
    for (const node of nodes) {
      const id = idOf(node);
      if (id) this.known.add(id);
      if (node.type === "link" && node.url.startsWith("#")) this.wanted.add(targetOf(node.url));
      if (node.type === "rawBlock" || node.type === "rawInline" || node.type === "formula") {
        for (const [, name = ""] of node.value.matchAll(/(?:ref|link)\*?(?:<.*?>)?[{[]([^{}\]]+)/g))
          this.wanted.add(name);
        for (const [, name = ""] of node.value.matchAll(/\\againframe[^{]*\{(.*?)\}/g)) this.repeated.add(name);
      }
    }
  }

  /** The target for this id, the first time that it is asked for. */
  place(id: string | undefined, command = "litanchor"): string {
    if (id === undefined || !this.wanted.delete(id)) return "";
    return `\\${command}{${labelOf(id)}}`;
  }
}
