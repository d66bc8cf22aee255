// The API reference, as pages of Markdown.
import { type ApiItem, apiOf } from "./api-model.ts";

/** A declaration goes to the first page whose pattern its source file matches. */
const PAGES: [title: string, source: RegExp][] = [
  ["Geometry", /\/(geometry|scene)\//],
  ["Shapes and paths", /\/diagram\/(shapes|paths)\//],
  ["Text and images", /\/diagram\/(text|image)|\/svg\//],
  ["Arrows and names", /\/diagram\/(arrows|names)\//],
  ["Three dimensions", /\/diagram\/three\//],
  ["Plots and graphs", /\/charts\//],
  ["Diagrams", /\/diagram\//],
  ["Rendering", /./],
];
const ENTRIES = [
  ["lit-diagrams/node", "node/index"],
  ["lit-diagrams/weave", "weave/index"],
];

const isMember = ({ name }: ApiItem): boolean => !name?.startsWith("_");

const signatureOf = ({ excerptTokens = [], kind }: ApiItem): string =>
  (kind === "Variable" ? "const " : "") +
  excerptTokens
    .map(({ text }) => text)
    .join("")
    .replace(/^(export )?(declare )?|;?\s*$/g, "");

const proseOf = ({ docComment = "" }: ApiItem): string =>
  docComment
    .replace(/^\/\*\*|\*\/\s*$|^ \* ?(?!\/)/gm, "")
    .replace(/^@\w+.*/gm, "")
    .trim();

/** `items` are the overloads of one name, or a value and its type. */
function describe(items: ApiItem[], depth: number, owner = ""): string {
  const name = owner + (items[0]?.name ?? "constructor");
  const members = byName(items.flatMap((item) => item.members ?? []).filter(isMember));
  return [
    `${"#".repeat(depth)} \`${name}\``,
    `\`\`\`ts ignore\n${items.map(signatureOf).join("\n")}\n\`\`\``,
    ...new Set(items.map(proseOf).filter(Boolean)),
    ...members.map((overloads) => describe(overloads, depth + 1, `${name}.`)),
  ].join("\n\n");
}

function byName(items: ApiItem[]): ApiItem[][] {
  const groups = new Map<string | undefined, ApiItem[]>();
  for (const item of items) groups.set(item.name, [...(groups.get(item.name) ?? []), item]);
  return [...groups.values()];
}

function page(title: string, from: string, items: ApiItem[]): string {
  const front = `---\ntitle: ${title}\nsummary: Types and doc comments, from ${from}.\ntoc: true\ntoc-depth: 2\nheader-includes: "<style>.lit-contents ol { columns: 9em }</style>"\n---`;
  return `${[front, ...byName(items).map((group) => describe(group, 2))].join("\n\n")}\n`;
}

/** By file name, in the order of the manual. */
export async function apiPages(): Promise<Map<string, string>> {
  const typesOf = (entry: string): string => `dist/types/src/${entry}.d.ts`;
  const library = await apiOf(typesOf("index"));
  const titleOf = ({ fileUrlPath = "" }: ApiItem): string | undefined =>
    PAGES.find(([, source]) => source.test(fileUrlPath))?.[0];
  const pages = PAGES.map(([title]): [string, string, ApiItem[]] => [
    title,
    "lit-diagrams",
    library.filter((item) => titleOf(item) === title),
  ]);
  const known = new Set(library.map(({ name, fileUrlPath }) => `${name} ${fileUrlPath}`));
  for (const [name = "", entry = ""] of ENTRIES) {
    const items = await apiOf(typesOf(entry));
    pages.push([name, name, items.filter((item) => !known.has(`${item.name} ${item.fileUrlPath}`))]);
  }
  return new Map(
    pages.map(([title, from, items]) => [`${title.toLowerCase().replace(/\W+/g, "-")}.md`, page(title, from, items)]),
  );
}
