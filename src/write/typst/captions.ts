import { withoutNumber } from "../../document/references/numbers.ts";
import type { Captioned } from "../../document/syntax.ts";
import { hasCaptionAbove } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { type Context, revealed, within, writeNested } from "./context.ts";
import { writeTitle } from "./inlines.ts";
import { call, content, embed, named } from "./syntax.ts";
import { quote } from "./text.ts";

const KINDS = { fig: "image", tbl: "table", lst: "raw" };

/** On paper it is one of Typst's figures, which the lists of figures and tables can find. */
export function writeCaptioned(node: Captioned, context: Context): string {
  const [subject, caption] = node.children;
  const { isDeck } = context.job;
  const isAbove = hasCaptionAbove(node);
  const isFigure = !isDeck && !node.isPart;
  const bare = withoutNumber(caption.children);
  const writeWords = (): string =>
    `[${revealed(caption, writeTitle(isFigure ? bare : caption.children, within(caption, context)).slice(1, -1))}]`;
  const above = isAbove ? writeWords() : undefined;
  const described = subject.type === "figure" ? { ...subject, alt: subject.alt ?? plainText(bare) } : subject;
  const body = writeNested([described], { ...context, canBreak: context.canBreak && isAbove });
  const words = above ?? writeWords();
  if (isFigure) {
    const { kind = isAbove ? "tbl" : "fig", name, number } = node.numbered ?? {};
    const options = named({
      kind: KINDS[kind],
      supplement: name !== undefined && writeTitle([{ type: "text", value: name }], context),
      numbering: number && `_ => ${quote(number)}`,
      caption: bare.length > 0 ? words : "figure.caption(separator: none)[]",
    });
    return embed(call("figure", options, content(kind === "lst" ? `#set align(start)\n${body}` : body)));
  }
  const line = embed(isDeck ? `lit-caption(s, ${words}, above: ${isAbove})` : `lit-centred(lit-sized(0.91, ${words}))`);
  return embed(
    `block(width: 100%, breakable: ${isAbove})${content(isAbove ? `${line}\n${body}` : `${body}\n${line}`)}`,
  );
}
