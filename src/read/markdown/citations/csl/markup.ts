import type { PhrasingContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { noAttributes } from "../../attributes.ts";
import { text } from "../../syntax/tokens.ts";

const TAG_TYPES = { i: "emphasis", b: "strong", sup: "superscript", sub: "subscript" } as const;
const PIECE = /(<[^<>]*>|\uE000\d+\uE001)/;
const MOST_TAGS_OPEN = 16;

/** The engine takes text and gives HTML. What is neither, such as a formula, is carried past it as a token. */
export class Markup {
  private readonly carried: PhrasingContent[] = [];

  constructor(private readonly linksAddresses: boolean) {}

  write(nodes: PhrasingContent[]): string {
    const token = (node: PhrasingContent): string => `\uE000${this.carried.push(node) - 1}\uE001`;
    return nodes.map((node) => (node.type === "text" && !node.value.includes("<") ? node.value : token(node))).join("");
  }

  read(html: string): PhrasingContent[] {
    const top: PhrasingContent[] = [];
    const open = [top];
    const spaced = html
      .replaceAll("[NO_PRINTED_FORM]", "")
      .replace(/\s*<\/div>\s*|\s*(<div class="csl-[^"]*">)\s*/g, " ");
    for (const [index, piece] of spaced.replace(/ +/g, " ").trim().split(PIECE).entries()) {
      const into = open.at(-1) ?? top;
      if (index % 2 === 0) into.push(...(piece ? [text(decodeEntities(piece))] : []));
      else if (!piece.startsWith("<")) into.push(structuredClone(this.carried[Number(piece.slice(1, -1))]) ?? text(""));
      else if (piece[1] === "/") open.pop();
      else {
        const node = open.length < MOST_TAGS_OPEN ? this.nodeFor(piece) : undefined;
        if (node) into.push(node);
        open.push(node?.children ?? into);
      }
    }
    return top;
  }

  private nodeFor(tag: string): Extract<PhrasingContent, { children: PhrasingContent[] }> | undefined {
    const type = TAG_TYPES[/\w+/.exec(tag)?.[0] as keyof typeof TAG_TYPES];
    if (type) return { type, children: [] };
    const url = /^<a href="(.*)"/.exec(tag)?.[1];
    if (url && this.linksAddresses) return { type: "link", url: decodeEntities(url), children: [] };
    const name = /small-caps|underline/.exec(tag)?.[0].replace("-", "");
    return name ? { type: "span", attributes: { ...noAttributes(), classes: [name] }, children: [] } : undefined;
  }
}

const decodeEntities = (html: string): string => html.replace(/&#?\w+;/g, decodeString);
