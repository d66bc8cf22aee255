// The order in which a site's pages are read.
import { resolve } from "node:path";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import type { Metadata } from "../../document/metadata.ts";
import { startOfFile } from "../../document/place.ts";
import { isMap } from "../../document/settings/value-types.ts";
import type { Entry } from "./entry.ts";
import type { Sources } from "./sources.ts";

export interface Part {
  title?: string;
  entries: Entry[];
}

/** A book is read from its first chapter, and a blog lists its newest post first. */
export interface Order {
  isBook: boolean;
  parts: Part[];
}

interface Chapter {
  part: string | undefined;
  name: string;
}

/** As in Quarto, an item is a file, or `part:` with `chapters:` of its own. */
const chaptersIn = (value: unknown, part?: string): Chapter[] =>
  [value ?? []]
    .flat()
    .flatMap((item) =>
      isMap(item) ? chaptersIn(item.chapters, String(item.part ?? "")) : { part, name: String(item) },
    );

/** Pages that `chapters` does not name follow those that it does, in the order of `entries`. */
export function orderOf(entries: Entry[], chapters: unknown, folder: string, sources: Sources): Order {
  const left = new Map(entries.map((entry) => [entry.page, entry]));
  const parts: Part[] = [];
  const add = (entry: Entry, title: string | undefined): void => {
    if (parts.length === 0 || parts.at(-1)?.title !== title) parts.push({ title, entries: [] });
    parts.at(-1)?.entries.push(entry);
    left.delete(entry.page);
  };
  const listed = chaptersIn(chapters);
  for (const { name, part } of listed) {
    const entry = left.get(sources.posts.get(resolve(folder, name))?.page ?? "");
    if (entry) add(entry, part);
  }
  for (const entry of left.values()) add(entry, undefined);
  return { isBook: listed.length > 0, parts };
}

export function warnOfLostChapters(
  { settings, places }: Metadata,
  folder: string,
  sources: Sources,
  file: VFile,
): void {
  for (const { name } of chaptersIn(settings.chapters)) {
    const path = resolve(folder, name);
    if (!sources.posts.has(path) && !sources.drafts.has(path))
      warn(file, `the chapter "${name}" is no page of this site`, places.chapters ?? startOfFile(file));
  }
}
