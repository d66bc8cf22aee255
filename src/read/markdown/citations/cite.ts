import type { Node, Nodes, Paragraph, Parent, PhrasingContent, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import type { Metadata } from "../../../document/metadata.ts";
import type { Place } from "../../../document/place.ts";
import { TEX } from "../../../document/settings/formats.ts";
import type { Div } from "../../../document/syntax.ts";
import { childrenOf, eachNode, standingAt } from "../../../document/tree.ts";
import { didYouMean } from "../../../scene/nearest.ts";
import { noAttributes } from "../attributes.ts";
import { text } from "../syntax/tokens.ts";
import { readBibliography } from "./bibliography.ts";
import { adoptTexCitations } from "./from-tex.ts";
import { type Group, groupAt } from "./groups.ts";
import { citedName, reference, richText, sortKey } from "./style.ts";
import { citeInTex } from "./to-tex.ts";
import { type Work, workOf } from "./work.ts";

interface Cited {
  work: Work;
  name: string;
  /** With a letter, if another work would be cited in the same way. */
  year: string;
}

export async function cite(tree: Root, metadata: Metadata, file: VFile): Promise<void> {
  const { settings, places, format, setUp } = metadata;
  const method = settings["cite-method"];
  if (TEX.includes(format) && (method === "natbib" || method === "biblatex"))
    return replaceGroups(tree, (group) => citeInTex(group, method));
  const bibliography = await readBibliography(metadata, file);
  if (bibliography.size === 0 && settings.bibliography.length === 0) return;
  const works = new Map<string, Work>();
  const use = (key: string, at: Node | Place): void => {
    const item = bibliography.get(key);
    if (!item) warn(file, `the bibliography has no "${key}"${didYouMean(key, bibliography.keys())}`, at);
    else if (!works.has(key)) works.set(key, workOf(item()));
  };
  if (!setUp.loads("natbib", "biblatex")) adoptTexCitations(tree);
  // The letters of years depend on all that is cited, so the first round only looks.
  replaceGroups(tree, ({ citations }) => {
    for (const { mention } of citations) use(mention.key, mention);
    return undefined;
  });
  for (const [, key = ""] of settings.nocite.join().matchAll(/@\{?([^\s,;\]}]+)/g)) {
    for (const each of key === "*" ? bibliography.keys() : [key]) use(each, places.nocite as Place);
  }
  const cited = inListOrder(works);
  replaceGroups(tree, (group) => render(group, cited));
  if (cited.size > 0 && !settings["suppress-bibliography"]) addReferences(tree, [...cited.values()], metadata);
}

/** Parents go first, since a mention in brackets belongs to them. */
function replaceGroups(parent: Nodes, replace: (group: Group) => PhrasingContent[] | undefined): void {
  if (!("children" in parent) || parent.type === "link") return;
  const siblings = childrenOf(parent);
  const result: RootContent[] = [];
  for (let index = 0; index < siblings.length; ) {
    const group = groupAt(siblings, index);
    const old = siblings.slice(index, index + (group?.nodeCount ?? 1));
    const [first] = old as [RootContent];
    if (!group) replaceGroups(first, replace);
    const made = group && replace(group);
    for (const node of made ?? old) result.push(made ? placed(node, first) : node);
    index += old.length;
  }
  (parent as Parent).children = result;
}

function placed<Made extends RootContent>(made: Made, at: Node): Made {
  eachNode(made, (node) => void (node.position ?? Object.assign(node, standingAt(at))));
  return made;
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

function render({ citations, inText }: Group, cited: Map<string, Cited>): PhrasingContent[] | undefined {
  const author = inText ? cited.get(citations[0]?.mention.key ?? "") : undefined;
  // It may be someone's handle, so it stays as it is written.
  if (inText && !author) return undefined;
  const inside = citations.flatMap(({ mention, prefix, suffix, suppressAuthor }, index): PhrasingContent[] => {
    const work = cited.get(mention.key);
    const before = citations[index - 1];
    const sameAuthor =
      work && before?.suffix.length === 0 && prefix.length === 0 && cited.get(before.mention.key)?.name === work.name;
    const isNamed = !suppressAuthor && !sameAuthor && !(inText && index === 0);
    const label: PhrasingContent[] = work
      ? richText(isNamed ? `${work.name} ${work.year}` : work.year)
      : [{ type: "strong", children: [text(`${mention.key}?`)] }];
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

function addReferences(tree: Root, cited: Cited[], { settings }: Metadata): void {
  let list: Div | undefined;
  eachNode(tree, (node) => {
    if (node.type === "div" && node.attributes.id === "refs") list ??= node;
  });
  if (!list) {
    const last = tree.children.at(-1) ?? tree;
    const title = settings["reference-section-title"];
    if (title !== undefined) {
      const attributes = { ...noAttributes(), id: "bibliography", classes: ["unnumbered"] };
      tree.children.push(placed({ type: "heading", depth: 1, attributes, children: [text(title)] }, last));
    } else if (last.type === "heading" && !last.attributes?.classes.includes("unnumbered")) {
      last.attributes?.classes.push("unnumbered");
    }
    list = { type: "div", attributes: { ...noAttributes(), id: "refs" }, children: [], ...standingAt(last) };
    tree.children.push(list);
  }
  for (const { work, year } of cited)
    list.children.push(placed<Paragraph>({ type: "paragraph", children: reference(work, year) }, list));
}
