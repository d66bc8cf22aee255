import type { CompletionItem, Hover, Location, Position } from "vscode-languageserver";
import { placeOf } from "../../document/place.ts";
import { eachNode } from "../../document/tree.ts";
import type { Reading } from "../reading.ts";
import type { Texts } from "../texts.ts";
import { type Context, IN_FRONT_MATTER, IN_LATEX, IN_MARKDOWN } from "./contexts.ts";
import type { Offer } from "./offer.ts";

/** A spot outside the program, in one of the files of a document. */
export interface ProseCursor {
  reading: Reading;
  path: string;
  position: Position;
  texts: Texts;
}

/** Bounds the patterns' search on a line that holds a whole paragraph. */
const LONGEST_LOOK_BACK = 500;
/** A setting's name ends sooner than a key such as `fig:one` or `knuth.84`. */
const RESTS_OF_WORDS = [/^[\p{L}\p{N}_:./+-]*[\p{L}\p{N}_]/u, /^[\w-]*/];

export async function completeProse(cursor: ProseCursor): Promise<CompletionItem[] | undefined> {
  const { position } = cursor;
  const found = await offersAt(cursor, position.character);
  if (!found) return undefined;
  const range = { start: { ...position, character: position.character - found.typed.length }, end: position };
  const hasSuffix = /^[\w-]*[:=]/.test(lineAt(cursor).slice(position.character));
  return found.offers.map(({ word, kind, suffix = "", detail, help }) => ({
    label: word,
    kind,
    detail,
    documentation: { kind: "markdown", value: help },
    textEdit: { range, newText: hasSuffix ? word : word + suffix },
  }));
}

export async function hoverInProse(cursor: ProseCursor): Promise<Hover | undefined> {
  const offer = await offerUnder(cursor);
  return offer && { contents: { kind: "markdown", value: offer.help } };
}

export async function definitionInProse(cursor: ProseCursor): Promise<Location[] | undefined> {
  const place = (await offerUnder(cursor))?.place;
  return place && [cursor.texts.locationOf({ start: place, end: place })];
}

const lineAt = ({ texts, path, position }: ProseCursor): string => texts.linesOf(path)[position.line] ?? "";

async function offerUnder(cursor: ProseCursor): Promise<Offer | undefined> {
  const { character } = cursor.position;
  for (const rest of RESTS_OF_WORDS) {
    const found = await offersAt(cursor, character + (rest.exec(lineAt(cursor).slice(character))?.[0].length ?? 0));
    const offer = found?.offers.find(({ word }) => word === found.typed);
    if (offer) return offer;
  }
  return undefined;
}

async function offersAt(cursor: ProseCursor, end: number): Promise<{ typed: string; offers: Offer[] } | undefined> {
  const text = lineAt(cursor).slice(Math.max(0, end - LONGEST_LOOK_BACK), end);
  for (const { before, offers } of contextsAt(cursor)) {
    const groups = before.exec(text)?.slice(1);
    if (groups) return { typed: groups.at(-1) ?? "", offers: await offers(cursor.reading, groups) };
  }
  return undefined;
}

function contextsAt(cursor: ProseCursor): Context[] {
  const { reading, path, position, texts } = cursor;
  if (isInListing(cursor)) return [];
  if (reading.tree.data?.latex) return IN_LATEX;
  const [first = "", ...above] = texts.linesOf(path).slice(0, position.line);
  const isInFrontMatter = /^---\s*$/.test(first) && !above.some((line) => /^(---|\.\.\.)\s*$/.test(line));
  return isInFrontMatter ? IN_FRONT_MATTER : IN_MARKDOWN;
}

/** In code that is no part of the program, `@` and braces mean something else. */
function isInListing({ reading: { tree, file }, path, position }: ProseCursor): boolean {
  let isInside = false;
  eachNode(tree, (node) => {
    if (node.type !== "chunk") return;
    const { file: name, line } = placeOf(node, file);
    isInside ||= name === path && line <= position.line && position.line < (node.position?.end.line ?? 0);
  });
  return isInside;
}
