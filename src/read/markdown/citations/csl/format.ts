// Citations in a style of the author's choice.
import type { PhrasingContent } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../../../document/messages.ts";
import type { Metadata } from "../../../../document/metadata.ts";
import type { Place } from "../../../../document/place.ts";
import { eachNode, replaceNodes } from "../../../../document/tree.ts";
import { text } from "../../syntax/tokens.ts";
import { type Formatted, linkToEntry, unknownWork } from "../formatted.ts";
import type { Group } from "../groups.ts";
import { citeItemFor, itemFor, locatorTerms } from "./items.ts";
import { Markup } from "./markup.ts";
import { type Cluster, type Engine, engineFor } from "./processor.ts";

/** The engine's time grows with the square of this. */
const MOST_CITATIONS = 2000;

/** Nothing if the style cannot be used. `works` has every work that is cited or listed. */
export async function formatWithStyle(
  groups: Group[],
  works: Map<string, unknown>,
  metadata: Metadata,
  file: VFile,
): Promise<Formatted | undefined> {
  const { settings, places } = metadata;
  const at = places.csl as Place;
  if (Math.max(groups.length, works.size) > MOST_CITATIONS)
    fail(file, `with csl, a document can have ${MOST_CITATIONS} citations and as many works`, at);
  const markup = new Markup(settings["link-bibliography"] !== false);
  const items = new Map([...works].map(([id, work]) => [id, itemFor(id, work, markup)]));
  const engine = await engineFor(metadata, (id) => items.get(id), file);
  if (!engine) return undefined;
  engine.opt.development_extensions.wrap_url_and_doi = true;
  try {
    return format(groups, [...works.keys()], engine, markup, metadata);
  } catch (error) {
    return fail(file, `the style cannot be applied: ${error instanceof Error ? error.message : error}`, at);
  }
}

function format(groups: Group[], keys: string[], engine: Engine, markup: Markup, metadata: Metadata): Formatted {
  const known = new Set(keys);
  const terms = locatorTerms(engine);
  const makesNotes = engine.opt.class === "note";
  let madeNotes = 0;
  const clusters = groups.map(({ citations, inText, notesBefore, isInNote }, index): Cluster => {
    const items = citations
      .filter(({ mention }) => known.has(mention.key))
      .map((one) => citeItemFor(one, terms, markup));
    if (inText && items[0]) items[0]["suppress-author"] = true;
    if (makesNotes && !isInNote) madeNotes++;
    const noteIndex = makesNotes ? notesBefore + madeNotes : 0;
    // Sorting would carry "see" or "but compare" away from its place.
    const unsorted = inText || items.some(({ prefix }) => prefix);
    if (makesNotes && !isInNote && items[0]?.prefix)
      items[0].prefix = items[0].prefix.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
    return { citationID: String(index), citationItems: items, properties: { noteIndex, unsorted } };
  });
  const cited = new Set(clusters.flatMap(({ citationItems }) => citationItems.map(({ id }) => id)));
  const written = engine.rebuildProcessorState(
    clusters.filter(({ citationItems }) => citationItems.length > 0),
    "html",
    keys.filter((key) => !cited.has(key)),
  );
  const htmlById = new Map(written.map(([id, , html]) => [id, html]));
  const [list, entries = []] = engine.makeBibliography() || [];
  const alone = (id: string, manner: object = {}): PhrasingContent[] =>
    markup.read(engine.makeCitationCluster([{ id, ...manner }]));
  const isLinked = entries.length > 0 && metadata.settings["link-citations"] !== false;

  const citations = groups.map(({ citations: all, inText, isInNote }, index): PhrasingContent[] | undefined => {
    const first = all[0]?.mention.key ?? "";
    if (inText && !known.has(first)) return undefined;
    const keysHere = all.map(({ mention }) => mention.key);
    const html = htmlById.get(String(index))?.replace(/\b(pp?\.) (?=\d)/g, "$1\u00a0") ?? "";
    const words = { type: "emphasis" as const, children: markup.read(html) };
    for (const key of isLinked ? keysHere.filter((each) => known.has(each)) : [])
      linkWords(words, key, alone(key)) || linkWords(words, key, alone(key, { "suppress-author": true }));
    for (const key of keysHere.filter((each) => !known.has(each)))
      words.children.push(text(words.children.length > 0 ? " (" : "("), unknownWork(key), text(")"));
    const author = inText ? alone(first, { "author-only": true }) : [];
    if (makesNotes && !isInNote)
      return [...author, { type: "footnote", children: [{ type: "paragraph", children: words.children }] }];
    const gap = author.length > 0 && words.children.length > 0 ? [text(makesNotes ? ", " : " ")] : [];
    return [...author, ...gap, ...words.children];
  });
  return {
    citations,
    entries: entries.map((html, index) => [list?.entry_ids[index]?.[0] ?? "", markup.read(html)]),
    movesMarks: metadata.settings["notes-after-punctuation"] ?? makesNotes,
  };
}

/**
 * The engine cannot say which words are a work's, so those of its own citation are looked for: "Knuth, 1984" or "3".
 * Gives whether they were found. A work inside a range such as 1–3 has none.
 */
function linkWords(citation: PhrasingContent, key: string, own: PhrasingContent[]): boolean {
  let handle = "";
  eachNode({ type: "emphasis", children: own }, (node) => {
    const core = node.type === "text" ? (/[\p{L}\p{N}](?:.*[\p{L}\p{N}])?/su.exec(node.value)?.[0] ?? "") : "";
    if (core.length > handle.length) handle = core;
  });
  const escaped = handle.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  // A number after "p." is a page.
  const pattern = new RegExp(String.raw`(?<![\p{L}\p{N}]|\bpp?\.\s[\d–]*)${escaped}(?![\p{L}\p{N}])`, "u");
  const linked = new Set<unknown>();
  eachNode(citation, (node) => node.type === "link" && eachNode(node, (inner) => linked.add(inner)));
  let isFound = false;
  replaceNodes(citation, (node) => {
    if (isFound || handle === "" || node.type !== "text" || linked.has(node)) return undefined;
    const start = node.value.search(pattern);
    if (start < 0) return undefined;
    isFound = true;
    const [before, after] = [node.value.slice(0, start), node.value.slice(start + handle.length)];
    return [...(before ? [text(before)] : []), linkToEntry(key, [text(handle)]), ...(after ? [text(after)] : [])];
  });
  return isFound;
}
