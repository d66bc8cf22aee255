import { expandTabs } from "../../../document/tabs.ts";
import { ITEM, isBlank, literalEnd, OTHER_BLOCK } from "./line-shapes.ts";

const QUOTED = /^( {0,3})> ?(.*)$/;
/** CommonMark lets only a paragraph go on without its mark. */
const NO_PARAGRAPH = /^\s*(#+ |$)/;
const OPENS_TEX = /^\s*(\\|\$\$)/;

/**
 * To pandoc, a quote needs its `>` only on the first line, and people leave it off sublists and what follows a heading.
 * CommonMark would end the quote there, and the items would appear out of turn. So such lines get their mark here.
 */
export function markLazyQuotes(source: string): string {
  if (!/^ {0,3}>.*\n[ \t]*[^\s>]/m.test(source)) return source;
  const lines = source.split("\n");
  let quote: { indent: string; isInList: boolean; isInParagraph: boolean } | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const [, indent, quoted = ""] = QUOTED.exec(line) ?? [];
    const end = literalEnd(lines, index);
    // A lone `>` that continues no quote ends an HTML tag.
    if (indent !== undefined && (quote || !isBlank(quoted))) {
      const isInList = Boolean(quote?.isInList) || ITEM.test(quoted);
      quote = { indent, isInList, isInParagraph: !NO_PARAGRAPH.test(quoted) };
    } else if (quote && end === undefined && !isBlank(line)) {
      const isItem = ITEM.test(line) && !OTHER_BLOCK.test(line);
      const startsBlock = !quote.isInParagraph && !OTHER_BLOCK.test(line) && !OPENS_TEX.test(line);
      if (startsBlock || (isItem && quote.isInList)) {
        const margin = quote.indent.length;
        lines[index] = `${quote.indent}> ${line.replace(/^[ \t]+/, (own) => expandTabs(own).slice(margin))}`;
        quote.isInList ||= isItem;
      }
      quote.isInParagraph = true;
    } else {
      quote = undefined;
      index = end ?? index;
    }
  }
  return lines.join("\n");
}
