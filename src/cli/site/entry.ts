import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import { emptyMetadata } from "../../document/metadata.ts";
import { childrenOf } from "../../document/tree.ts";
import { descendants } from "../../write/nodes.ts";
import { plainText } from "../../write/plain-text.ts";
import { type PostDate, parseDate } from "./dates.ts";
import { type Section, sectionsOf } from "./search.ts";
import type { Post } from "./sources.ts";

const LONGEST_SUMMARY = 240;
const DATED_NAME = /^(\d{4}-\d\d-\d\d)[-_ ]?/;

/** What the index, the feed, the search and link previews say of a post. All of it is plain text. */
export interface Entry {
  page: string;
  title: string;
  authors: string[];
  summary: string;
  date: PostDate | undefined;
  updated: Date;
  sections: Section[];
}

export function entryOf({ path, page }: Post, tree: Root, file: VFile): Entry {
  const { settings, places, title, date: written, authors, abstract = [] } = tree.data?.metadata ?? emptyMetadata();
  const dateIn = (key: "date" | "updated", text: string | undefined): PostDate | undefined => {
    const date = text ? parseDate(text) : undefined;
    if (text && !date) warn(file, `cannot tell which day "${text}" is; write it as 2024-03-01`, places[key] ?? tree);
    return date;
  };
  const name = basename(page, ".html");
  const date = dateIn("date", written && plainText(written)) ?? parseDate(DATED_NAME.exec(name)?.[1] ?? "");
  const heading = descendants([tree]).find((node) => node.type === "heading");
  const opening = [...abstract, ...tree.children.flatMap((node) => (node.type === "frame" ? childrenOf(node) : node))]
    .map((node) => (node.type === "paragraph" ? plainText(node.children.filter(({ type }) => type !== "image")) : ""))
    .find((text) => text.trim());
  return {
    page,
    title:
      oneLine(plainText(title ?? (heading?.depth === 1 ? heading.children : []))) ||
      name.replace(DATED_NAME, "") ||
      name,
    authors: authors.map(plainText),
    summary: oneLine(settings.summary ?? settings.description ?? shortened(opening ?? "")),
    date,
    updated: (dateIn("updated", settings.updated) ?? date)?.instant ?? statSync(path).mtime,
    sections: sectionsOf(tree),
  };
}

const oneLine = (text: string): string => text.replace(/[ \t\r\n]+/g, " ").trim();

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_SUMMARY) return text;
  return `${characters
    .slice(0, LONGEST_SUMMARY)
    .join("")
    .replace(/[\s,;:]+\S{0,30}$/, "")}…`;
}

/** The newest first, and those without a date last. */
export function byDate(a: Entry, b: Entry): number {
  const timeOf = ({ date }: Entry): number => date?.instant.getTime() ?? Number.MIN_SAFE_INTEGER;
  return timeOf(b) - timeOf(a) || (a.page < b.page ? -1 : 1);
}
