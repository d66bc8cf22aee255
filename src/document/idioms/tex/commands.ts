// What each of the common commands of LaTeX and beamer shows.

import type { Heading, PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { cssColour, type Palette } from "../../../scene/xcolor.ts";
import { readColour } from "../../colours.ts";
import { TYPE_SIZES, type TypeSize } from "../../look.ts";
import type { Overlay } from "../../resolved.ts";
import { TYPST } from "../../settings/formats.ts";
import { standingAt, trimInlines } from "../../tree.ts";
import { asBlocks, type Item, imageNamed, inManner, type Manner, PARAGRAPH_END } from "../build.ts";
import { frameOf, readEnvironment } from "./environments.ts";
import { sizeAttribute } from "./lengths.ts";
import { overlayOf } from "./overlays.ts";
import type { Effect, TexReader } from "./reader.ts";
import { ACCENTS, BOXES, SILENT, SYMBOLS } from "./symbols.ts";

/** What commands can ask of the document as a whole. */
export interface TexDocument {
  isDeck: boolean;
  /** There, `\frame` only draws a box. */
  isInFrame: boolean;
  palette: Palette;
  sections: Heading[];
  labelsFormula(label: string): boolean;
}

export type Command = (reader: TexReader, document: TexDocument) => Effect;

const LENGTH = /^(=?-?[\d.]*(pt|em|ex|cm|mm|in|bp|fill?)?|plus|minus|\\(baselineskip|(text|line)(width|height)))$/;
const PLAIN: Manner = { isBold: undefined, isItalic: undefined, isMono: undefined, classes: undefined };

const each = (names: string, command: Command): [string, Command][] => names.split(" ").map((name) => [name, command]);
const text = (value: string, { at }: TexReader): PhrasingContent => ({ type: "text", value, ...standingAt(at) });

const switches =
  (manner: Manner): Command =>
  () => ({ switches: manner });

/** With an overlay, as in `\alert<2>{…}`, the text is plain at other steps. */
function styled(reader: TexReader, readManner: () => Manner): Item[] {
  const { at } = reader;
  const spec = reader.overlay();
  const manner = readManner();
  const items = reader.content();
  const [overlay, otherwise] = [overlayOf("only", spec), overlayOf("only", spec?.replaceAll("+", "."), true)];
  return [
    ...inManner({ ...manner, overlay }, items, at),
    ...(overlay ? inManner({ overlay: otherwise }, structuredClone(items), at) : []),
  ];
}

const styles =
  (manner: Manner): Command =>
  (reader) =>
    styled(reader, () => manner);

function shows(kind: Overlay["kind"], isInverted = false): Command {
  return (reader) => {
    const { at } = reader;
    const before = reader.overlay();
    const items = reader.content();
    const spec = before ?? reader.overlay() ?? (isInverted ? "1-" : undefined);
    const overlay = overlayOf(kind, spec, isInverted);
    // `\only<handout>{…}` is for no slide.
    return overlay || !/^(handout|article|trans)(:\d*)?$/.test(spec ?? "") ? inManner({ overlay }, items, at) : [];
  };
}

function colourOf(reader: TexReader, { palette }: TexDocument): Manner {
  const model = reader.optional();
  const name = reader.argument();
  const channels = name.split(",").map((channel) => Number(channel) * (model === "rgb" ? 255 : 1));
  const css =
    model === undefined ? cssColour(name, palette) : model === "HTML" ? `#${name}` : `rgb(${channels.join(" ")})`;
  return { colour: css && readColour(css)?.hex };
}

const wraps =
  (type: "superscript" | "subscript" | "delete"): Command =>
  (reader) => ({ ...standingAt(reader.at), type, children: reader.words() });

const section =
  (depth: Heading["depth"]): Command =>
  (reader) => {
    const here = standingAt(reader.at);
    reader.overlay();
    reader.optional();
    const id = `section-at-line-${here.position?.start.line}`;
    return { ...here, type: "heading", depth, attributes: { id, classes: [], values: {} }, children: reader.words() };
  };

function includeGraphics(reader: TexReader): Item[] {
  const { at } = reader;
  const overlay = overlayOf("only", reader.overlay());
  const options = new Map(
    (reader.optional() ?? "")
      .split(",")
      .map((option) => option.split("=").map((part) => part.trim()) as [string, string]),
  );
  const sides = ["width", "height"].map((side) => [side, sizeAttribute(options.get(side) ?? "")]);
  const attributes = { classes: [], values: Object.fromEntries(sides.filter(([, size]) => size)) };
  const name = reader
    .argument()
    .replace(/[{}"]|\\(?=_)/g, "")
    .trim();
  return inManner(
    { overlay },
    [imageNamed(name, { attributes, scale: Number(options.get("scale")) || undefined }, at, reader.surroundings)],
    at,
  );
}

function title(name: "caption" | "frametitle"): Command {
  return (reader, { isDeck }) => {
    const here = standingAt(reader.at);
    reader.overlay();
    reader.optional();
    const children = trimInlines(reader.words());
    if (reader.titles && !reader.titles[name] && (name === "frametitle") === reader.titles.isFrame)
      reader.titles[name] = children;
    else if (name === "frametitle" && isDeck) return { ...here, type: "heading", depth: 2, children };
    else return inManner({ size: "footnotesize", align: "center" }, children, reader.at);
    return [];
  };
}

function citedKeys(reader: TexReader): PhrasingContent {
  reader.skipOptions();
  return text(`[${reader.argument()}]`, reader);
}

function today({ surroundings }: TexReader): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  const spell = (lang: string | undefined): string =>
    new Date(epoch ? Number(epoch) * 1000 : Date.now()).toLocaleDateString(lang ?? "en-US", { dateStyle: "long" });
  try {
    return spell(surroundings.metadata.settings.lang);
  } catch {
    return spell(undefined);
  }
}

function titlePage(reader: TexReader): Item[] {
  const { title = [], subtitle = [], authors, institutes, date = [] } = reader.surroundings.metadata;
  const lines = structuredClone([subtitle, ...authors, ...institutes, date]).flatMap((line) => [
    PARAGRAPH_END,
    ...line,
  ]);
  return inManner(
    { align: "center" },
    [...inManner({ size: "LARGE", isBold: true }, structuredClone(title), reader.at), ...lines],
    reader.at,
  );
}

function contents(reader: TexReader, { sections }: TexDocument): Item {
  reader.optional();
  const children = sections.map(({ children, attributes }) => {
    const link: PhrasingContent = {
      type: "link",
      url: `#${attributes?.id ?? ""}`,
      children: [text(textOf(children), reader)],
    };
    return { type: "listItem" as const, children: asBlocks([link]) };
  });
  return { type: "list", ordered: true, children, ...standingAt(reader.at) };
}

const lineBreak: Command = (reader) => {
  reader.optional();
  return { type: "break", ...standingAt(reader.at) };
};

const skipsLength =
  (effect: (reader: TexReader) => Effect): Command =>
  (reader) => {
    if (reader.comesNext("{")) reader.argument();
    else while (reader.skipText(LENGTH));
    return effect(reader);
  };

const link = (url: string, children: PhrasingContent[], { at }: TexReader): Item => ({
  type: "link",
  url,
  children,
  ...standingAt(at),
});

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ...Array.from(SYMBOLS, ([name, value]): [string, Command] => [name, (reader) => text(value, reader)]),
  ...Array.from(ACCENTS, ([name, mark]): [string, Command] => [
    name,
    (reader) => text(`${reader.argument().replace(/^\\(?=[ij])/, "") || " "}${mark}`.normalize("NFC"), reader),
  ]),
  ...Array.from(SILENT, ([name, count]): [string, Command] => [name, (reader) => reader.skipArguments(count)]),
  ...Array.from(BOXES, ([name, count]): [string, Command] => [
    name,
    (reader) => [...reader.skipArguments(count), ...reader.skipOptions(), ...reader.content()],
  ]),
  ...Object.keys(TYPE_SIZES).map((size): [string, Command] => [size, switches({ size: size as TypeSize })]),
  ...each("bfseries bf", switches({ isBold: true })),
  ...each("itshape it slshape sl em", switches({ isItalic: true })),
  ...each("ttfamily tt", switches({ isMono: true })),
  ...each("scshape sc", switches({ classes: ["smallcaps"] })),
  ...each("normalfont mdseries upshape", switches(PLAIN)),
  ...each("centering center", switches({ align: "center" })),
  ...each("raggedleft flushright", switches({ align: "right" })),
  ...each("raggedright flushleft", switches({ align: undefined })),
  ["normalcolor", switches({ colour: undefined })],
  [
    "color",
    (reader, document) => ({
      switches: reader.overlay() ? { ...colourOf(reader, document), colour: undefined } : colourOf(reader, document),
    }),
  ],
  ["textcolor", (reader, document) => styled(reader, () => colourOf(reader, document))],
  ...each("textbf structure", styles({ isBold: true })),
  ...each("emph textit textsl", styles({ isItalic: true })),
  ["texttt", styles({ isMono: true })],
  ["textsc", styles({ classes: ["smallcaps"] })],
  ["alert", styles({ classes: ["alert"] })],
  ...each("underline uline ul", styles({ classes: ["underline"] })),
  ["hl", styles({ classes: ["mark"] })],
  ["centerline", styles({ align: "center" })],
  ["framesubtitle", (reader) => [...styled(reader, () => ({ size: "small" })), PARAGRAPH_END]],
  ...each("textsuperscript inst", wraps("superscript")),
  ["textsubscript", wraps("subscript")],
  ...each("sout st", wraps("delete")),
  ["enquote", (reader) => [text("“", reader), ...reader.content(), text("”", reader)]],
  ["ensuremath", (reader) => ({ ...standingAt(reader.at), type: "formula", display: false, value: reader.argument() })],
  ["texorpdfstring", (reader) => [...reader.content(), ...reader.skipArguments(1)]],
  ["only", shows("only")],
  ...each("uncover visible action", shows("uncover")),
  ["invisible", shows("uncover", true)],
  [
    "onslide",
    (reader) => {
      const overlay = overlayOf("uncover", reader.overlay());
      return reader.comesNext("{") ? inManner({ overlay }, reader.content(), reader.at) : { switches: { overlay } };
    },
  ],
  [
    "alt",
    (reader) => {
      const spec = reader.overlay();
      const overlays = [overlayOf("only", spec), overlayOf("only", spec?.replaceAll("+", "."), true)];
      return overlays.flatMap((overlay) => inManner({ overlay }, reader.content(), reader.at));
    },
  ],
  ["pause", (reader) => [...reader.skipOptions(), { type: "pause", ...standingAt(reader.at) }]],
  [
    "note",
    (reader) => [
      ...reader.skipOptions(),
      { ...standingAt(reader.at), type: "notes", children: asBlocks(reader.content()) },
    ],
  ],
  ...each("footnote thanks footnotetext", (reader) => [
    ...reader.skipOptions(),
    { ...standingAt(reader.at), type: "footnote", children: asBlocks(reader.content()) },
  ]),
  ["href", (reader) => link(textOf(reader.words()), reader.words(), reader)],
  ["hyperlink", (reader) => link(`#${reader.argument()}`, reader.words(), reader)],
  ["path", styles({ isMono: true })],
  [
    "url",
    (reader) => {
      const words = reader.words();
      return link(textOf(words), words, reader);
    },
  ],
  ...each("ref eqref autoref cref Cref", (reader, { labelsFormula }) => {
    const label = reader.argument();
    const value = `\\${reader.command === "ref" ? "ref" : "eqref"}{${label}}`;
    return labelsFormula(label)
      ? { type: "formula", display: false, value, ...standingAt(reader.at) }
      : link(`#${label}`, [text(label, reader)], reader);
  }),
  ...each("cite citep citet parencite textcite autocite fullcite", citedKeys),
  ...each("footcite footfullcite", (reader) => ({
    ...standingAt(reader.at),
    type: "footnote",
    children: asBlocks([citedKeys(reader)]),
  })),
  ["includegraphics", includeGraphics],
  [
    "label",
    (reader) => {
      reader.overlay();
      const label = reader.argument();
      if (reader.titles) reader.titles.label ??= label;
      return [];
    },
  ],
  ["caption", title("caption")],
  ["captionof", (reader, document) => [...reader.skipArguments(1), title("caption")(reader, document) as Item].flat()],
  ["frametitle", title("frametitle")],
  ...each("part chapter section", section(1)),
  ["subsection", section(2)],
  ["subsubsection", section(3)],
  ["paragraph", styles({ isBold: true })],
  ...each("titlepage maketitle", titlePage),
  ["tableofcontents", contents],
  ["today", (reader) => text(today(reader), reader)],
  ...each("\\ newline linebreak break tabularnewline", lineBreak),
  ...each("par item smallskip medskip bigskip vfill vfil columnbreak", () => PARAGRAPH_END),
  ...each("newpage clearpage pagebreak framebreak", (reader) =>
    TYPST.includes(reader.surroundings.metadata.format) ? { type: "pageBreak" } : PARAGRAPH_END,
  ),
  ...each("hrule hrulefill", (reader) => ({ type: "thematicBreak", ...standingAt(reader.at) })),
  ["column", (reader) => [...reader.skipArguments(1), PARAGRAPH_END]],
  ...each(
    "vspace kern itemsep parskip parindent tabcolsep",
    skipsLength(() => []),
  ),
  ["vskip", skipsLength(() => PARAGRAPH_END)],
  ...each(
    "hspace hskip",
    skipsLength((reader) => text(" ", reader)),
  ),
  [
    "setbeamertemplate",
    (reader) => [
      ...reader.skipArguments(1),
      ...reader.skipOptions(),
      ...(reader.comesNext("{") ? reader.skipArguments(1) : []),
    ],
  ],
  ...each(
    "tikz input include includepdf lstinputlisting inputminted includesvg animategraphics movie xymatrix bibliography printbibliography againframe",
    (reader) => {
      const name = `\\${reader.command}`;
      do reader.skipOptions();
      while (reader.skipArgument(/^/));
      return reader.undrawn(name);
    },
  ),
  [
    "frame",
    (reader, document) =>
      reader.open.length > 0 || document.isInFrame
        ? reader.content()
        : frameOf(reader, document, () => reader.content()),
  ],
  ["begin", (reader, document) => readEnvironment(reader.argument(), reader, document)],
  ["end", (reader) => reader.skipArguments(1)],
]);
