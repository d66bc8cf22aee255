// Citations in the style that needs no processor.
import type { PhrasingContent } from "mdast";
import type { Settings } from "../../../document/settings/keys.ts";
import { text } from "../syntax/tokens.ts";
import { type Formatted, linkToEntry, unknownWork } from "./formatted.ts";
import { type Group, withBarePages } from "./groups.ts";
import { citedName, reference, richText, sortKey } from "./style.ts";
import { type Work, workOf } from "./work.ts";

interface Cited {
  work: Work;
  name: string;
  /** With a letter, if another work would be cited in the same way. */
  year: string;
}

export function formatBuiltIn(groups: Group[], items: Map<string, unknown>, settings: Settings): Formatted {
  const cited = inListOrder(new Map([...items].map(([key, item]) => [key, workOf(item)])));
  const unlinked = (node: PhrasingContent): PhrasingContent[] =>
    node.type === "link" && settings["link-bibliography"] === false ? node.children : [node];
  return {
    citations: groups.map((group) => render(withBarePages(group), cited, settings["link-citations"] !== false)),
    entries: [...cited].map(([key, { work, year }]) => [key, reference(work, year).flatMap(unlinked)]),
  };
}

function inListOrder(works: Map<string, Work>): Map<string, Cited> {
  const { compare } = new Intl.Collator("en");
  const sorted = [...works]
    .map(([key, work]) => ({ key, work, name: citedName(work), year: work.year, order: sortKey(work) }))
    .sort(
      (a, b) =>
        compare(a.order, b.order) || compare(a.year, b.year) || compare(a.work.field("title"), b.work.field("title")),
    );
  const alike = new Map<string, Cited[]>();
  for (const cited of sorted) {
    const label = `${cited.name} ${cited.year}`;
    alike.set(label, [...(alike.get(label) ?? []), cited]);
  }
  for (const group of [...alike.values()].filter(({ length }) => length > 1)) {
    group.forEach((cited, index) => {
      const letter = String.fromCharCode("a".charCodeAt(0) + (index % 26)).repeat(1 + Math.floor(index / 26));
      cited.year += /\d$/.test(cited.year) ? letter : `-${letter}`;
    });
  }
  return new Map(sorted.map((cited) => [cited.key, cited]));
}

function render(
  { citations, inText }: Group,
  cited: Map<string, Cited>,
  isLinked: boolean,
): PhrasingContent[] | undefined {
  const author = inText ? cited.get(citations[0]?.mention.key ?? "") : undefined;
  // It may be someone's handle, so it stays as it is written.
  if (inText && !author) return undefined;
  const inside = citations.flatMap(({ mention, prefix, suffix, suppressAuthor }, index): PhrasingContent[] => {
    const work = cited.get(mention.key);
    const before = citations[index - 1];
    const sameAuthor =
      work && before?.suffix.length === 0 && prefix.length === 0 && cited.get(before.mention.key)?.name === work.name;
    const isNamed = !suppressAuthor && !sameAuthor && !(inText && index === 0);
    const words = work && richText(isNamed ? `${work.name} ${work.year}` : work.year);
    const label = words ? (isLinked ? [linkToEntry(mention.key, words)] : words) : [unknownWork(mention.key)];
    return [
      text(index === 0 ? "" : sameAuthor ? ", " : "; "),
      ...prefix,
      text(prefix.length > 0 ? " " : ""),
      ...label,
      text(suffix.length > 0 ? ", " : ""),
      ...suffix,
    ];
  });
  return [...(author ? richText(`${author.name} `) : []), text("("), ...inside, text(")")];
}
