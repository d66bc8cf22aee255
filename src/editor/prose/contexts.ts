import { kindOf } from "../../document/references/kinds.ts";
// What is being typed is not yet syntax that a reader would know, so it is told by the text before the cursor.
import type { Bearer } from "../../document/settings/attributes.ts";
import type { Reading } from "../reading.ts";
import type { Offer } from "./offer.ts";
import { citationOffers, idOffers } from "./references.ts";
import { attributeOffers, chunkOffers, classOffers, keyOffers, valueOffers } from "./settings.ts";

export interface Context {
  /** Matches up to the cursor. Its last group is the word so far. */
  before: RegExp;
  offers(reading: Reading, groups: string[]): Offer[] | Promise<Offer[]>;
}

export const IN_FRONT_MATTER: Context[] = [
  { before: /^\s*([\w-]*)$/, offers: keyOffers },
  { before: /^\s*([\w-]+):\s+([\w-]*)$/, offers: (_, [key = ""]) => valueOffers(key) },
];

const TEX_COMMANDS: Context[] = [
  {
    before: /\\[a-zA-Z]*[cC]ite[a-z]*\*?(?:\[[^\]]*\]){0,2}\{(?:[^{}]*,\s*)?([^\s,{}]*)$/,
    offers: (reading, [typed = ""]) => citationOffers(reading, typed),
  },
  { before: /\\(?:[a-zA-Z]*ref\*?|hyperlink)\{(?:[^{}]*,\s*)?([^\s,{}]*)$/, offers: idOffers },
];

export const IN_LATEX: Context[] = [
  {
    before: /\\begin\{(?:code|spec|diagram|tikzsd)\}\s*\[(?:(?:[^\]{}]|\{[^{}]*\})*,)?\s*([\w-]*)$/,
    offers: chunkOffers,
  },
  ...TEX_COMMANDS,
];

/** Whole options, each with the space after it. */
const EARLIER_OPTIONS = String.raw`(?:(?:[^\s"{}]|"[^"]*")+\s+)*`;

function inBraces(opening: RegExp, bearer: Bearer): Context[] {
  const upTo = (last: string): RegExp => new RegExp(String.raw`${opening.source}\{\s*${EARLIER_OPTIONS}${last}$`);
  return [
    { before: upTo(String.raw`\.([\w-]*)`), offers: () => classOffers(bearer) },
    { before: upTo(String.raw`([\w-]*)`), offers: () => attributeOffers(bearer) },
  ];
}

export const IN_MARKDOWN: Context[] = [
  {
    before: new RegExp(String.raw`(?:^|\s)(?:\`{3,}|~{3,})\s*\{?\.?\w+\}?\s+\{?${EARLIER_OPTIONS}\.?([\w-]*)$`),
    offers: chunkOffers,
  },
  ...inBraces(/^\s*:{3,}\s*/, "div"),
  { before: /^\s*:{3,}(?:\s+|(?=\w))([\w-]*)$/, offers: () => classOffers("div") },
  ...inBraces(/!\[.*\]\([^)]*\)/, "image"),
  ...inBraces(/\]/, "span"),
  ...inBraces(/^#{1,6}\s(?:.*\s)?/, "heading"),
  { before: /(?:\]\(#|\{\{<\s*frame\s+)([^\s()]*)$/, offers: idOffers },
  {
    before: /(?<![\p{L}\p{N}\\])@([\p{L}\p{N}_:./+-]*)$/u,
    offers: async (reading, [typed = ""]) => [
      ...idOffers(reading).filter(({ word }) => kindOf(word)),
      ...(await citationOffers(reading, typed)),
    ],
  },
  ...TEX_COMMANDS,
];
