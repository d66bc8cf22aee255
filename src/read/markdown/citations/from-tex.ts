import type { Node, PhrasingContent, Root } from "mdast";
import type { Span } from "../../../document/syntax.ts";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";
import { noAttributes } from "../attributes.ts";
import { asInterim, interim } from "../nodes.ts";

const COMMAND =
  /^\\(cite[pt]?|(?:text|paren|auto|foot|full|footfull)cite)(?:\[([^\]]*)\])??(?:\[([^\]]*)\])?\{([^{}]+)\}$/;

/** Rewrites `\cite` and its kin as citations. Gives the spans that wait for a work's whole entry, with its key. */
export function adoptTexCitations(tree: Root): Map<Span, string> {
  const entries = new Map<Span, string>();
  replaceNodes(tree, (node) => {
    const [, name = "", prefix = "", suffix = "", keys] =
      COMMAND.exec(asInterim(node, "texCommand")?.value ?? "") ?? [];
    if (keys === undefined) return undefined;
    const here = standingAt(node);
    const text = (value: string): PhrasingContent => textAt(value.replaceAll("~", " ").replaceAll("--", "–"), node);
    const isFull = name.endsWith("fullcite");
    const works = keys.split(",").flatMap((written, index) => {
      const key = written.trim();
      const span: Span = { type: "span", attributes: noAttributes(), children: [text(key)], ...here };
      if (isFull) entries.set(span, key);
      const work = isFull ? span : interim({ type: "mention", key, value: `@${key}`, ...here });
      return index > 0 ? [text(isFull ? " " : "; "), work] : work;
    });
    const noted = [...(prefix ? [text(`${prefix} `)] : []), ...works];
    if (suffix) noted.push(text(isFull ? ` ${suffix}` : `, ${suffix}`));
    const inText = suffix ? [...works, brackets([text(suffix)], node)] : works;
    const words = isFull ? noted : /^(citet|textcite|footcite)$/.test(name) ? inText : [brackets(noted, node)];
    if (!name.startsWith("foot")) return words;
    return { type: "footnote", children: [{ type: "paragraph", children: words, ...here }], ...here };
  });
  return entries;
}

const brackets = (children: PhrasingContent[], at: Node): PhrasingContent =>
  interim({ type: "bracketed", opener: "[", label: "", children, ...standingAt(at) });
