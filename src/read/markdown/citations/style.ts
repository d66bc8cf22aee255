// An author-date style, after Chicago's, which is pandoc's default.
import type { PhrasingContent } from "mdast";
import { noAttributes } from "../attributes.ts";
import { text } from "../syntax/tokens.ts";
import type { Name, Work } from "./work.ts";

const TAG = /(<math>.*?<\/math>|<\/?(?:i|b|em|sup|sub|sc|span)(?: [^<>]*)?>)/;
const TAG_TYPES = { i: "emphasis", em: "emphasis", b: "strong", sup: "superscript", sub: "subscript" } as const;
/** Works that stand by themselves, whose titles are in italics rather than in quotes. */
const WHOLE_WORKS = ["book", "software", "motion_picture", "graphic", "map"];
const PARTS_OF_BOOKS = ["chapter", "paper-conference", "entry-encyclopedia", "entry-dictionary"];
const MOST_NAMES_CITED = 3;
const MOST_TAGS_OPEN = 8;

/** CSL's text, which has a few tags of HTML, and our own `<math>` around TeX. */
export function richText(value: string): PhrasingContent[] {
  const top: PhrasingContent[] = [];
  const open = [top];
  value.split(TAG).forEach((piece, index) => {
    const into = open.at(-1) ?? top;
    if (index % 2 === 0) into.push(text(piece.replace(/(?<=\p{L})'/gu, "’")));
    else if (piece.startsWith("<math>"))
      into.push({ type: "formula", value: piece.replace(/<\/?math>/g, ""), display: false });
    else if (piece[1] === "/") open.pop();
    else {
      const type = TAG_TYPES[/\w+/.exec(piece)?.[0] as keyof typeof TAG_TYPES];
      const attributes = { ...noAttributes(), classes: ["smallcaps"] };
      const node = type
        ? { type, children: [] }
        : /small-caps|^<sc/.test(piece) && { type: "span" as const, attributes, children: [] };
      const nests = node && open.length < MOST_TAGS_OPEN;
      if (nests) into.push(node);
      open.push(nests ? node.children : into);
    }
  });
  return top;
}

const creatorsOf = (work: Work): Name[] => (work.authors.length > 0 ? work.authors : work.editors);
const joinPresent = (parts: string[], separator: string): string => parts.filter(Boolean).join(separator);
const inOrder = ({ given, particle, family, suffix }: Name): string =>
  joinPresent([given, particle, family, suffix], " ");
const inverted = ({ given, particle, family, suffix }: Name): string =>
  joinPresent([family, joinPresent([given, particle], " "), suffix], ", ");
const withoutTags = (value: string): string => value.replace(new RegExp(TAG, "g"), "");
const sentence = (value: string): string => (value === "" || /[.?!]”?$/.test(withoutTags(value)) ? value : `${value}.`);

/** BibTeX's "and others" is a last name of "others". */
function listOf(names: string[], lastSeparator = names.length > 2 ? ", and " : " and "): string {
  if (names.at(-1) === "others") return `${names.slice(0, -1).join(", ")} et al.`;
  return joinPresent([names.slice(0, -1).join(", "), names.at(-1) ?? ""], lastSeparator);
}

function titleOf(work: Work, finish: (title: string) => string): string {
  const title = work.field("title");
  return title && (WHOLE_WORKS.includes(work.field("type")) ? finish(`<i>${title}</i>`) : `“${finish(title)}”`);
}

/** What a citation calls the work, before its year. */
export function citedName(work: Work): string {
  const names = creatorsOf(work).map(({ family }) => family);
  if (names.length === 0) return titleOf(work, (title) => title);
  return names.length > MOST_NAMES_CITED ? `${names[0]} et al.` : listOf(names);
}

export const sortKey = (work: Work): string =>
  withoutTags(creatorsOf(work).map(inverted).join(", ") || work.field("title"));

/** The entry in the list of references. `year` has its letter, if it needs one. */
export function reference(work: Work, year: string): PhrasingContent[] {
  const creators = creatorsOf(work);
  const names = listOf(
    creators.map((name, index) => (index === 0 ? inverted(name) : inOrder(name))),
    ", and ",
  );
  const role = work.authors.length > 0 ? "" : creators.length > 1 ? ", eds." : ", ed.";
  const title = titleOf(work, sentence);
  const opening = names ? [names + role, year, title] : [title, year];
  const sentences = joinPresent([...opening, ...details(work)].map(sentence), " ");
  const doi = work.field("DOI").replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:)/i, "");
  const url = doi ? `https://doi.org/${doi}` : work.field("URL");
  return url
    ? [...richText(`${sentences} `), { type: "link", url, title: null, children: [text(url)] }, text(".")]
    : richText(sentences);
}

function details(work: Work): string[] {
  const { field } = work;
  const container = field("container-title") && `<i>${field("container-title")}</i>`;
  const pages = field("page").replace(/-+/g, "–");
  const publisher =
    field("publisher") === field("URL") ? "" : joinPresent([field("publisher-place"), field("publisher")], ": ");
  const editors = work.authors.length > 0 && work.editors.length > 0 ? listOf(work.editors.map(inOrder)) : "";
  if (field("type") === "thesis") return [joinPresent([field("genre"), publisher], ", ")];
  if (container && PARTS_OF_BOOKS.includes(field("type"))) {
    return [joinPresent([`In ${container}`, editors && `edited by ${editors}`, pages], ", "), publisher];
  }
  if (container) {
    const issue = joinPresent([container, field("volume"), field("issue") && `(${field("issue")})`], " ");
    return [joinPresent([issue, pages], ": ")];
  }
  return [
    editors && `Edited by ${editors}`,
    editionOf(field("edition")),
    field("volume") && `Vol. ${field("volume")}`,
    joinPresent([field("genre"), field("number") || field("issue")], " "),
    publisher,
  ];
}

function editionOf(edition: string): string {
  if (!/^\d+$/.test(edition)) return edition && (/\bed/i.test(edition) ? edition : `${edition} ed.`);
  const ending = /(?<!1)[123]$/.test(edition) ? ["st", "nd", "rd"][(Number(edition) % 10) - 1] : "th";
  return `${edition}${ending} ed.`;
}
