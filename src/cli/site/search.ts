// What a site's search box looks through. It is a script, so that it also loads from a folder on disk.
import type { Nodes, Root } from "mdast";
import { attributesOf, childrenOf } from "../../document/tree.ts";
import { plainText } from "../../write/plain-text.ts";
import { addressOf } from "./addresses.ts";
import type { Entry } from "./entry.ts";
import engine from "./search-engine.js?raw";

export const SEARCH_INDEX = "lit-search.js";
/** In characters. The rest of a longer section is not searched. */
const LONGEST_SECTION = 20_000;

/** What stands under one heading of a page. */
export interface Section {
  id: string | undefined;
  heading: string;
  text: string;
}

/** A speaker's notes are left out. */
export function sectionsOf(tree: Root): Section[] {
  let section: Section = { id: undefined, heading: "", text: "" };
  const sections = [section];
  const add = (text: string): void => {
    section.text = `${section.text} ${text.replace(/\s+/g, " ")}`.slice(0, LONGEST_SECTION).trim();
  };
  const visit = (node: Nodes): void => {
    if (node.type === "heading") {
      section = { id: attributesOf(node).id, heading: plainText(node.children), text: "" };
      sections.push(section);
    } else if (node.type === "paragraph") add(plainText(node.children));
    else if (node.type === "text" || node.type === "inlineCode") add(node.value);
    else if (node.type === "listing") add(node.lines.map(({ text }) => text).join(" "));
    else if (node.type !== "notes") childrenOf(node).forEach(visit);
  };
  visit(tree);
  return sections.filter(({ heading, text }) => heading || text);
}

export async function searchIndexOf(entries: Entry[]): Promise<string> {
  const { default: library } = await import("../../../node_modules/minisearch/dist/umd/index.js?raw");
  const rows = entries.flatMap(({ page, title, sections }) =>
    (sections.length > 0 ? sections : [{ id: undefined, heading: "", text: "" }]).map(({ id, heading, text }) => ({
      url: addressOf(page) + (id ? `#${encodeURIComponent(id)}` : ""),
      title,
      heading: heading === title ? "" : heading,
      text,
    })),
  );
  const notice = "/*! MiniSearch, copyright Luca Ongaro, under the MIT licence */";
  // In ASCII, since a server may name any encoding.
  const json = JSON.stringify(rows).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${notice}\n${library.replace(/^\/\/# sourceMappingURL.*/m, "")}\n{\nconst sections = ${json};\n${engine}}\n`;
}
