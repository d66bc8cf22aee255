// What the tables of settings have to offer.
import { CompletionItemKind as Kind } from "vscode-languageserver";
import { CODE_STYLES } from "../../document/code-styles.ts";
import { ATTRIBUTES, type AttributeRow, type Bearer, CLASSES } from "../../document/settings/attributes.ts";
import { choicesOf } from "../../document/settings/choices.ts";
import { CHUNK_OPTIONS } from "../../document/settings/chunk-options.ts";
import { EVERY_FORMAT, type Format } from "../../document/settings/formats.ts";
import { KEYS } from "../../document/settings/keys.ts";
import { isKey, nameOfKey } from "../../document/settings/resolve.ts";
import type { Offer } from "./offer.ts";

/** The tables' help is written for the cells of a table in the manual. */
const sentence = (help: string): string => `${help.replaceAll("\\|", "|")}.`;

function helpOf({ help, formats }: { help: string; formats: readonly Format[] }): string {
  return formats.length === EVERY_FORMAT.length ? sentence(help) : `${sentence(help)}\n\nFor ${formats.join(", ")}.`;
}

export function keyOffers(): Offer[] {
  return Object.entries(KEYS).map(([word, row]) => ({
    word,
    kind: Kind.Property,
    suffix: ": ",
    detail: row.type.name,
    help: helpOf(row),
  }));
}

export function valueOffers(written: string): Offer[] {
  const key = nameOfKey(written);
  if (!isKey(key)) return [];
  const named = { format: EVERY_FORMAT, "highlight-style": [...CODE_STYLES.keys()] }[key as string];
  const help = helpOf(KEYS[key]);
  return (named ?? choicesOf(KEYS[key].type)).map((word) => ({ word, kind: Kind.EnumMember, help }));
}

function rowOffers(rows: Record<string, AttributeRow>, bearer: Bearer, more: Pick<Offer, "kind" | "suffix">): Offer[] {
  return Object.entries(rows).flatMap(([word, row]) =>
    row.on.includes(bearer) ? { word, help: helpOf(row), ...more } : [],
  );
}

export const classOffers = (bearer: Bearer): Offer[] => rowOffers(CLASSES, bearer, { kind: Kind.Class });

export const attributeOffers = (bearer: Bearer): Offer[] =>
  rowOffers(ATTRIBUTES, bearer, { kind: Kind.Property, suffix: "=" });

export function chunkOffers(): Offer[] {
  const own = Object.entries(CHUNK_OPTIONS).map(([word, { type, help }]) => ({
    word,
    kind: Kind.Property,
    // `top` takes a number, but mostly stands alone.
    suffix: type === "switch" || word === "top" ? "" : "=",
    detail: type,
    help: sentence(help),
  }));
  return [...own, ...classOffers("chunk"), ...attributeOffers("chunk")];
}
