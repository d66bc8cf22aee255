// What a document can refer to: the works in its bibliography, and its own ids and labels.

import type { Nodes } from "mdast";
import { CompletionItemKind as Kind } from "vscode-languageserver";
import { isMessage } from "../../document/messages.ts";
import { emptyMetadata, type Metadata } from "../../document/metadata.ts";
import { type Place, placeOf, startOfFile } from "../../document/place.ts";
import { attributesOf, eachNode } from "../../document/tree.ts";
import { readBibliography } from "../../read/markdown/citations/bibliography.ts";
import { workOf } from "../../read/markdown/citations/work.ts";
import { identifyHeadings, wordsOf } from "../../read/markdown/passes/headings.ts";
import type { Reading } from "../reading.ts";
import type { Offer } from "./offer.ts";

/** TeX's, and that of a formula in Markdown, as in `$$ {#eq-x}`. */
const LABEL = /(?:\\label\{|\$\$\s*\{#)([^{}\\#\s]+)\}/g;
const DATABASES = /\\(?:bibliography|addbibresource)(?:\[[^\]\n]*\])?\{([^{}]+)\}/g;
/** Turning an entry into a work takes a millisecond, so in a large library only the keys are shown. */
const MOST_DESCRIBED = 200;

export function idOffers({ tree, file }: Reading): Offer[] {
  identifyHeadings()(tree, file);
  const offers: Offer[] = [];
  eachNode(tree, (node) => {
    const word = node.type === "chunk" ? node.options.id : node.type === "captioned" ? node.id : attributesOf(node).id;
    if (word) offers.push({ word, kind: Kind.Reference, help: describe(node), place: placeOf(node, file) });
  });
  const labels = matchesInSources(LABEL, { tree, file });
  return [...offers, ...labels.map(({ word, place }) => ({ word, kind: Kind.Reference, help: "A label", place }))];
}

function describe(node: Nodes): string {
  if (node.type === "chunk") {
    const { caption, alt, diagram } = node.options;
    return caption ?? alt ?? (diagram ? "A figure" : "A listing");
  }
  return wordsOf(node.type === "captioned" ? node.children[1] : node).slice(0, 200) || "An id";
}

/** Nothing while the bibliography has a fault, which the warnings tell of. */
export async function citationOffers(reading: Reading, typed: string): Promise<Offer[]> {
  const { tree, file } = reading;
  const bibliography = await unlessFaulty(() => readBibliography(tree.data?.metadata ?? latexMetadata(reading), file));
  const entries = [...(bibliography ?? [])];
  const likeliest = entries.length > MOST_DESCRIBED ? entries.filter(([key]) => key.startsWith(typed)) : entries;
  const described = new Set(likeliest.slice(0, MOST_DESCRIBED).map(([key]) => key));
  return Promise.all(
    entries.map(async ([word, item]): Promise<Offer> => {
      const work = described.has(word) ? await unlessFaulty(() => workOf(item(false))) : undefined;
      if (!work) return { word, kind: Kind.Reference, help: "A work in the bibliography" };
      const names = (work.authors.length > 0 ? work.authors : work.editors).map(({ family }) => family);
      const detail = `${names.join(", ")} ${work.year}`.trim();
      return { word, kind: Kind.Reference, detail, help: `${detail}. ${work.field("title").replace(/<[^>]*>/g, "")}` };
    }),
  );
}

function latexMetadata(reading: Reading): Metadata {
  const metadata = emptyMetadata();
  const lists = matchesInSources(DATABASES, reading);
  metadata.settings.bibliography = lists.flatMap(({ word }) => word.split(",").map((name) => name.trim()));
  metadata.places.bibliography = startOfFile(reading.file);
  return metadata;
}

/** In the files' own text, since a LaTeX file with no code in it is left out of the tree. */
function matchesInSources(pattern: RegExp, { tree, file }: Reading): { word: string; place: Place }[] {
  const uncommented = (line: string): string => (tree.data?.latex ? line.replace(/(?<!\\)%.*/, "") : line);
  return [...(file.data.sources ?? [])].flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) =>
      [...uncommented(line).matchAll(pattern)].map(([, word = ""]) => ({
        word,
        place: { file: name, line: index + 1, column: line.lastIndexOf(word) + 1 },
      })),
    ),
  );
}

async function unlessFaulty<Result>(read: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isMessage(error)) return undefined;
    throw error;
  }
}
