// Writes docs/settings.md from the tables. `npx vitest run test/project/settings-reference -u` saves it.
import { ATTRIBUTES, type AttributeRow, CLASSES } from "../document/settings/attributes.ts";
import { CHUNK_OPTIONS } from "../document/settings/chunk-options.ts";
import { EVERY_FORMAT, type Format } from "../document/settings/formats.ts";
import { KEY_GROUPS } from "../document/settings/keys.ts";
import { UNHONOURED_ATTRIBUTES, UNHONOURED_CLASSES, UNHONOURED_KEYS } from "../document/settings/unhonoured.ts";

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

const spelt = (names: string[], sign = "", ending = ""): string =>
  names.map((name) => `\`${sign}${name}${ending}\``).join(", ");

const formatsOf = (formats: readonly Format[]): string =>
  formats.length === EVERY_FORMAT.length ? "all" : formats.join(", ");

const attributeTable = (rows: Record<string, AttributeRow>, sign: string, ending: string): string =>
  table(
    ["Name", "On", "Formats", "Meaning"],
    Object.entries(rows).map(([name, { on, formats, help, aliases = [] }]) => [
      spelt([name, ...aliases], sign, ending),
      on.join(", "),
      formatsOf(formats),
      help,
    ]),
  );

function unhonouredRows(advice: ReadonlyMap<string, string>, sign = "", ending = ""): string[][] {
  const namesFor = (text: string): string[] => [...advice].flatMap(([name, each]) => (each === text ? name : []));
  return [...new Set(advice.values())].map((text) => [
    spelt(namesFor(text), sign, ending),
    text.replace(/\{.*\}|--[\w-]+|::: \w+|\[text\]\S+/g, "`$&`"),
  ]);
}

export function settingsReference(): string {
  const keys = Object.entries(KEY_GROUPS).flatMap(([heading, rows]) => [
    `### ${heading}`,
    table(
      ["Key", "Takes", "Formats", "Meaning"],
      Object.entries(rows).map(([name, { type, formats, help, aliases = [] }]) => [
        spelt([name, ...aliases]),
        type.name,
        formatsOf(formats),
        help,
      ]),
    ),
  ]);
  const options = Object.entries(CHUNK_OPTIONS).map(([name, { type, help, aliases = [] }]) => [
    spelt([name, ...aliases]),
    type,
    help,
  ]);
  const parts = [
    "# Settings",
    "<!-- Written from the tables in src/document/settings; see src/packaging/settings-reference.ts. -->",
    "These are all the keys, classes and options that mean something. Letter case does not matter.\n[Markdown](markdown.md#front-matter) says where keys can stand, and which one wins.",
    "## Keys of the front matter",
    ...keys,
    "## Classes",
    attributeTable(CLASSES, ".", ""),
    "## Attributes",
    attributeTable(ATTRIBUTES, "", "="),
    "## Options of chunks",
    table(["Option", "Takes", "Meaning"], options),
    "## Known, but without effect",
    "Pandoc or Quarto gives these a meaning. Each gets one warning, unless a template reads it.",
    table(
      ["Name", "Instead"],
      [
        ...unhonouredRows(UNHONOURED_KEYS),
        ...unhonouredRows(UNHONOURED_CLASSES, "."),
        ...unhonouredRows(UNHONOURED_ATTRIBUTES, "", "="),
      ],
    ),
  ];
  return `${parts.join("\n\n")}\n`;
}
