import type { Blockquote, PhrasingContent, RootContent } from "mdast";
import type { Block } from "../../document/resolved.ts";
import type { Flow } from "../../document/syntax.ts";

/** GitHub's alert. Its marker must have a line to itself, so a title of the author's follows in bold. */
export function alertOf({ callout, children }: Block, convert: (nodes: RootContent[]) => RootContent[]): Blockquote {
  const [title, ...body] = children;
  const words = callout?.isTitled ? (convert(title.children) as PhrasingContent[]) : [];
  const heading: Flow[] =
    words.length > 0 ? [{ type: "paragraph", children: [{ type: "strong", children: words }] }] : [];
  const [first, ...rest] = [...heading, ...(convert(body) as Flow[])];
  const marker = { type: "html", value: `[!${(callout?.kind ?? "note").toUpperCase()}]` } as const;
  if (first?.type !== "paragraph") return { type: "blockquote", children: first ? [marker, first, ...rest] : [marker] };
  const opening: PhrasingContent[] = [marker, { type: "text", value: "\n" }, ...first.children];
  return { type: "blockquote", children: [{ ...first, children: opening }, ...rest] };
}
