// What each of the common environments of LaTeX and beamer shows.

import type { Heading, ListItem, PhrasingContent } from "mdast";
import { emptyFrame } from "../../frames/frames.ts";
import { isTypeSize } from "../../look.ts";
import { warn } from "../../messages.ts";
import type { Block, Column } from "../../resolved.ts";
import type { Flow } from "../../syntax.ts";
import { standingAt, trimInlines } from "../../tree.ts";
import {
  asBlocks,
  attributesWith,
  type Item,
  inManner,
  type Manner,
  PARAGRAPH_END,
  withAdvice,
  withCaption,
} from "../build.ts";
import type { TexDocument } from "./commands.ts";
import { lengthOf } from "./lengths.ts";
import { overlayOf } from "./overlays.ts";
import type { TexReader } from "./reader.ts";
import { readTabular } from "./tabular.ts";

type Environment = (reader: TexReader, document: TexDocument) => Item[];

const ALIGNMENTS: Record<string, string> = { c: "center", b: "bottom" };

const each = (names: string, read: Environment): [string, Environment][] =>
  names.split(" ").map((name) => [name, read]);

/** Its body in some manner, after `count` arguments that only TeX needs. */
function body(manner: Manner, count = 0): Environment {
  return (reader) => {
    const { at } = reader;
    reader.skipArguments(count);
    if (count > 0) reader.skipOptions();
    return inManner(manner, [PARAGRAPH_END, ...reader.stretch(), PARAGRAPH_END], at);
  };
}

function block(kind: Block["kind"], readTitle: (reader: TexReader) => PhrasingContent[]): Environment {
  return (reader, { isDeck }) => {
    const { at } = reader;
    const before = reader.overlay();
    const heading: Heading = { type: "heading", depth: 3, children: readTitle(reader), ...standingAt(at) };
    const overlay = overlayOf("uncover", before ?? reader.overlay());
    const blocks = asBlocks(reader.stretch());
    const titled = heading.children.length > 0 ? [heading, ...blocks] : blocks;
    return inManner(
      { overlay },
      isDeck ? [{ type: "block", kind, children: [heading, ...blocks], ...standingAt(at) }] : titled,
      at,
    );
  };
}

const titleArgument = (reader: TexReader): PhrasingContent[] => (reader.comesNext("{") ? reader.words() : []);

const theorem = (name: string): Environment =>
  block(name.startsWith("Example") ? "example" : "plain", (reader) => {
    const words = reader.optionalWords();
    const text = (value: string): PhrasingContent => ({ type: "text", value });
    return words ? (name === "Proof" ? words : [text(`${name} (`), ...words, text(")")]) : [text(name)];
  });

const list: Environment = (reader) => {
  const [name, here] = [reader.open.at(-1), standingAt(reader.at)];
  const options = [reader.optional(), reader.optional()];
  const usual = options.map((option) => /^<(.*)>$/.exec(option ?? "")?.[1]).find(Boolean);
  const before = reader.stretch(["item"]);
  const children: ListItem[] = [];
  while (reader.take("item")) {
    const { manner } = reader;
    const early = reader.overlay();
    const label = reader.optionalWords();
    const overlay = overlayOf("uncover", early ?? reader.overlay() ?? usual);
    const term = label
      ? [...inManner({ isBold: name === "description" }, label, reader.at), { type: "text", value: " " } as const]
      : [];
    reader.skipSpace();
    children.push({
      type: "listItem",
      overlay,
      children: asBlocks([...term, ...reader.stretch(["item"], manner)]),
      ...here,
    });
  }
  const label = options.find((option) => /^\(?[aAiI1][.)]$/.test(option ?? ""));
  return [...before, { type: "list", ordered: name === "enumerate", label, children, ...here }];
};

function columnFrom(reader: TexReader, stops: string[]): Column {
  const here = standingAt(reader.at);
  const overlay = overlayOf("uncover", reader.overlay());
  const align = ALIGNMENTS[reader.optional() ?? ""];
  reader.skipOptions();
  const width = lengthOf(reader.argument()) ?? { unit: "share", value: 0.5 };
  const children = asBlocks(inManner({ overlay }, reader.stretch(stops), reader.at));
  return { type: "column", attributes: { classes: [], values: align ? { align } : {} }, width, children, ...here };
}

/** A row of one, which joins those beside it. */
const column: Environment = (reader) => [
  { type: "columns", attributes: attributesWith(), children: [columnFrom(reader, [])], ...standingAt(reader.at) },
];

const columns: Environment = (reader) => {
  const here = standingAt(reader.at);
  const options = (reader.optional() ?? "").split(",").map((option) => option.trim());
  const align = options.some((option) => /^[tT]$/.test(option)) ? "top" : options.includes("b") ? "bottom" : "center";
  const children: Column[] = [];
  const strays: Flow[] = [];
  for (const node of asBlocks(reader.stretch(["column"]))) {
    if (node.type !== "columns") strays.push(node);
    // A pause between two columns delays the second.
    else
      for (const each of node.children) children.push({ ...each, children: [...strays.splice(0), ...each.children] });
  }
  while (reader.take("column")) children.push(columnFrom(reader, ["column"]));
  return [{ type: "columns", attributes: { classes: [], values: { align } }, children, ...here }, ...strays];
};

function withTitles<Result>(
  reader: TexReader,
  isFrame: boolean,
  read: () => Result,
): [Result, NonNullable<TexReader["titles"]>] {
  const [outer, titles] = [reader.titles, { isFrame }];
  reader.titles = titles;
  const result = read();
  reader.titles = outer;
  return [result, titles];
}

function float(count: number): Environment {
  return (reader) => {
    const { at } = reader;
    reader.skipArguments(count);
    reader.skipOptions();
    const [items, { caption, label }] = withTitles(reader, false, () => reader.stretch());
    return withCaption(asBlocks(items), caption, at, label);
  };
}

export function frameOf(reader: TexReader, { isDeck }: TexDocument, readBody: () => Item[]): Item[] {
  const { at } = reader;
  const isEnvironment = reader.open.at(-1) === "frame";
  reader.skipOptions();
  const given = isEnvironment && reader.next?.source === "{" ? reader.words() : undefined;
  const [items, { frametitle = given }] = withTitles(reader, true, readBody);
  const title: Flow[] = frametitle
    ? [{ type: "heading", depth: 2, children: trimInlines(frametitle), ...standingAt(at) }]
    : [];
  const children = [...title, ...asBlocks(items)];
  return isDeck ? [{ ...emptyFrame(at), children }] : children;
}

const shown =
  (kind: "only" | "uncover"): Environment =>
  (reader, document) =>
    body({ overlay: overlayOf(kind, reader.overlay()) })(reader, document);

const ENVIRONMENTS = new Map<string, Environment>([
  ["center", body({ align: "center" })],
  ["flushright", body({ align: "right" })],
  ...each("flushleft overprint document samepage sloppypar", body({})),
  ...each("multicols spacing otherlanguage beamercolorbox adjustbox", body({}, 1)),
  ["overlayarea", body({}, 2)],
  ["onlyenv", shown("only")],
  ...each("uncoverenv visibleenv actionenv", shown("uncover")),
  ...each("quote quotation verse", (reader) => [
    { ...standingAt(reader.at), type: "blockquote", children: asBlocks(reader.stretch()) },
  ]),
  ...each("itemize enumerate description", list),
  ["block", block("plain", titleArgument)],
  ["alertblock", block("alert", titleArgument)],
  ["exampleblock", block("example", titleArgument)],
  ...[
    "Theorem",
    "Lemma",
    "Corollary",
    "Definition",
    "Definitions",
    "Example",
    "Examples",
    "Fact",
    "Proof",
    "Problem",
    "Solution",
  ].map((name): [string, Environment] => [name.toLowerCase(), theorem(name)]),
  ["columns", columns],
  ...each("column minipage", column),
  ...each("figure figure* table table* algorithm", float(0)),
  ["subfigure", float(1)],
  ["wrapfigure", float(2)],
  ...each("tabular longtable", (reader) => [readTabular(reader)]),
  ...each("tabularx tabular* tabulary", (reader) => [...reader.skipArguments(1), readTabular(reader)]),
  ["frame", (reader, document) => frameOf(reader, document, () => reader.stretch())],
]);

export function readEnvironment(name: string, reader: TexReader, document: TexDocument): Item[] {
  const read = ENVIRONMENTS.get(name) ?? (isTypeSize(name) ? body({ size: name }) : undefined);
  if (!read) {
    warn(
      reader.surroundings.file,
      withAdvice(`only TeX knows the environment ${name}, so only what it holds is shown`, reader.surroundings),
      reader.at,
    );
    reader.skipSettings();
  }
  reader.open.push(name);
  const items = (read ?? body({}))(reader, document);
  reader.open.pop();
  reader.takeEnd(name);
  return items;
}
