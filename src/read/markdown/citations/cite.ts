import type { Node, PhrasingContent, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import type { Metadata } from "../../../document/metadata.ts";
import type { Place } from "../../../document/place.ts";
import { TEX } from "../../../document/settings/formats.ts";
import type { Div } from "../../../document/syntax.ts";
import { eachNode, standingAt } from "../../../document/tree.ts";
import { didYouMean } from "../../../scene/nearest.ts";
import { rewriteSiblings } from "../../tree.ts";
import { noAttributes } from "../attributes.ts";
import { asInterim } from "../nodes.ts";
import { text } from "../syntax/tokens.ts";
import { readBibliography } from "./bibliography.ts";
import { formatBuiltIn } from "./built-in.ts";
import { type Formatted, idOfEntry } from "./formatted.ts";
import { adoptTexCitations } from "./from-tex.ts";
import { type Group, placed, type Replacement, replaceGroups, withBarePages } from "./groups.ts";
import { citeInTex } from "./to-tex.ts";

const replacement = (nodes: PhrasingContent[] | undefined): Replacement | undefined => nodes && { nodes };

export async function cite(tree: Root, metadata: Metadata, file: VFile): Promise<void> {
  const { settings, places, format, setUp } = metadata;
  const method = settings["cite-method"];
  if (TEX.includes(format) && (method === "natbib" || method === "biblatex")) {
    if (places.csl) warn(file, `csl has no effect with ${method}; name its style with biblio-style`, places.csl);
    return replaceGroups(tree, (group) => replacement(citeInTex(withBarePages(group), method)));
  }
  let isCited = settings.nocite.length > 0;
  eachNode(tree, (node) => {
    isCited ||= Boolean(asInterim(node, "mention") ?? asInterim(node, "texCommand")?.name.includes("cite"));
  });
  const bibliography = await readBibliography(metadata, file, isCited);
  if (bibliography.size === 0 && settings.bibliography.length === 0) return;
  const keys = new Set<string>();
  const use = (key: string, at: Node | Place): void => {
    if (bibliography.has(key)) keys.add(key);
    else warn(file, `the bibliography has no "${key}"${didYouMean(key, bibliography.keys())}`, at);
  };
  const isForTex = TEX.includes(format) && setUp.loads("natbib", "biblatex");
  const inFull = isForTex ? [] : [...adoptTexCitations(tree)];
  // Numbers and the letters of years depend on all that is cited, so the first round only looks.
  const groups: Group[] = [];
  replaceGroups(tree, (group) => {
    groups.push(group);
    for (const { mention } of group.citations) use(mention.key, mention);
    return undefined;
  });
  for (const [span, key] of inFull) use(key, span);
  for (const [, key = ""] of settings.nocite.join().matchAll(/@\{?([^\s,;\]}]+)/g)) {
    for (const each of key === "*" ? bibliography.keys() : [key]) use(each, places.nocite as Place);
  }
  const works = (isForStyle: boolean): Map<string, unknown> =>
    new Map([...keys].map((key) => [key, bibliography.get(key)?.(isForStyle)]));
  // Without a list, a link would lead nowhere.
  if (settings["suppress-bibliography"]) settings["link-citations"] = false;
  const styled =
    settings.csl && (await (await import("./csl/format.ts")).formatWithStyle(groups, works(true), metadata, file));
  const { citations, entries, movesMarks = false } = styled || formatBuiltIn(groups, works(false), settings);
  let next = 0;
  replaceGroups(tree, () => replacement(citations[next++]));
  const entryByKey = new Map(entries);
  for (const [span, key] of inFull) {
    span.children = structuredClone(entryByKey.get(key)) ?? span.children;
    placed(span, span);
  }
  if (styled) attachMarks(tree, citations, movesMarks);
  // A work that is cited in full needs no list, unless the author has made a place for one.
  const needsList = groups.length > 0 || settings.nocite.length > 0 || listIn(tree) !== undefined;
  if (needsList && entries.length > 0 && !settings["suppress-bibliography"]) addReferences(tree, entries, metadata);
}

/** A note's mark or a raised number has no space before it. */
function attachMarks(tree: Root, citations: Formatted["citations"], movesMarks: boolean): void {
  const marks = new Set<RootContent | undefined>(
    citations.map((nodes) => nodes?.at(-1)).filter((last) => last?.type === "footnote" || last?.type === "superscript"),
  );
  if (marks.size === 0) return;
  rewriteSiblings(tree, (siblings) =>
    siblings.flatMap((node, index) => {
      if (!marks.has(node)) return node;
      const [before, after] = [siblings[index - 1], siblings[index + 1]];
      if (before?.type === "text") before.value = before.value.trimEnd();
      const stop = movesMarks && after?.type === "text" ? /^[.,;:!?]+/.exec(after.value)?.[0] : undefined;
      if (!stop || after?.type !== "text") return node;
      after.value = after.value.slice(stop.length);
      return [{ ...after, value: stop }, node];
    }),
  );
}

function listIn(tree: Root): Div | undefined {
  let list: Div | undefined;
  eachNode(tree, (node) => {
    if (node.type === "div" && node.attributes.id === "refs") list ??= node;
  });
  return list;
}

function addReferences(tree: Root, entries: Formatted["entries"], { settings }: Metadata): void {
  let list = listIn(tree);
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
  for (const [key, children] of entries) {
    const attributes = { ...noAttributes(), id: idOfEntry(key) };
    list.children.push(placed<Div>({ type: "div", attributes, children: [{ type: "paragraph", children }] }, list));
  }
}
