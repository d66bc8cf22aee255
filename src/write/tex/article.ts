import type { Heading, Nodes, PhrasingContent } from "mdast";
import { withoutNumber } from "../../document/references/numbers.ts";
import { themeOf } from "../../document/theme.ts";
import { hasClass } from "../../document/tree.ts";
import { descendants, titleWithThanks } from "../nodes.ts";
import { estimate, SMALLEST_READABLE } from "../sizing/estimate.ts";
import type { Writer } from "../writer.ts";
import { type Context, environment, lines } from "./context.ts";
import { writeAuthor, writeHeading, writeText, writeTitle, writeTitleCopy } from "./inlines.ts";
import { TexJob } from "./job.ts";
import article from "./macros/article.tex?raw";
import { withFootnotes, writeNested } from "./nested.ts";
import { referenceList } from "./preamble/bibliography.ts";
import { documentClass } from "./preamble/class.ts";
import { closingSettings } from "./preamble/closing.ts";
import { fontSettings } from "./preamble/fonts.ts";
import { included } from "./preamble/includes.ts";
import { linkColours } from "./preamble/links.ts";
import { withInternals } from "./preamble/pieces.ts";

const SECTIONS = ["part", "chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph"];
const MARGINS = ["left", "right", "top", "bottom"] as const;
/** Where `\footnote` would lose its text. */
const BOXED = ["table", "captioned", "columns", "heading", "definitionTerm", "footnote", "delete", "link", "span"];
const LINE_WIDTH = 370;

export const writeLatex: Writer = async (tree, file, options) => {
  const job = await TexJob.start(tree, file, options, false);
  const { settings } = job;
  const { template } = job.metadata;
  job.needs.add("fonts").add("prose");
  const division = settings["top-level-division"];
  const name =
    settings.documentclass?.replace(/^beamer$/, "article") ??
    (division === "chapter" || division === "part" ? "report" : "article");
  const hasTwoColumns = settings.classoption.includes("twocolumn");
  const context = { ...job.context(hasTwoColumns ? LINE_WIDTH / 2 : LINE_WIDTH), canBreak: !hasTwoColumns };
  const title = options.fragment || template ? "" : writeTitleBlock(context);
  const usual = /book|report|reprt|memoir/.test(name) ? "chapter" : "section";
  const outline = { entries: [], top: SECTIONS.indexOf(division && division !== "default" ? division : usual) };
  const body = writeBody(tree.children, context, outline);
  if (options.fragment || template) job.needs.add("links");
  if (options.fragment) return job.finish(job.fragment(body));
  if (template) return job.finish((await import("./template.ts")).fillTemplate(template, body, context));

  const parts = [
    title,
    included(job, "include-before"),
    writeContents(context, outline),
    body,
    referenceList(context),
    included(job, "include-after"),
  ];
  const margins = MARGINS.flatMap((side) =>
    settings[`margin-${side}`] ? `${side}=${settings[`margin-${side}`]}` : [],
  );
  const geometry = [...settings.geometry, ...margins];
  const isPlain = name === "article" && !settings.fontsize && !/\dpt/.test(settings.classoption.join());
  const look = lines(
    withInternals(article),
    settings.accent && `\\definecolor{litlink}{HTML}{${themeOf(job.metadata).palette.colours.accent}}`,
    geometry.length > 0 && job.fromKey("geometry", `\\usepackage[${geometry}]{geometry}`),
    !settings.indent && (name.startsWith("scr") ? "\\KOMAoptions{parskip=half}" : "\\usepackage{parskip}"),
    `\\setcounter{secnumdepth}{${settings.numbersections ? (settings.secnumdepth ?? 5) : -2}}`,
    settings.numbersections && topCounter(job, outline),
    settings.pagestyle && job.fromKey("pagestyle", `\\pagestyle{${settings.pagestyle}}`),
    "\\usepackage[hyperfootnotes=false]{hyperref}",
    closingSettings(job, "litlink"),
  );
  const paper = settings.papersize?.toLowerCase().replace(/(paper)?$/, "paper");
  const preamble = lines(documentClass(name, job, [paper, isPlain && "11pt"]), job.macros(), fontSettings(job), look);
  const document = parts.filter(Boolean).join("\n\n") || "\\null";
  return job.finish(`${preamble}\n\n${environment("document", `\n${document}\n`)}\n`);
};

interface Outline {
  /** What a first-level heading is, as an index of `SECTIONS`. */
  top: number;
  entries: string[];
}

/** Where no heading is of the first level, numbers would start with "0.". */
function topCounter({ nodes }: TexJob, { top }: Outline): string | undefined {
  const depth = nodes.reduce((least, node) => (node.type === "heading" ? Math.min(least, node.depth) : least), 7);
  const name = depth > 1 && depth < 7 ? SECTIONS[top + depth - 1] : undefined;
  return name && `\\renewcommand\\the${name}{\\arabic{${name}}}`;
}

function writeBody(nodes: readonly Nodes[], context: Context, outline: Outline): string {
  const { job } = context;
  const parts = nodes.map((node) => {
    const all = descendants([node]);
    if (node.type === "div" && all.some(({ type }) => type === "heading") && node.attributes.id !== "refs") {
      return job.anchors.place(node.attributes.id) + writeBody(node.children, context, outline);
    }
    const { size } = estimate([node], context.width);
    if (size < SMALLEST_READABLE) {
      job.warn(`to fit the line, this shrinks to type of about ${size.toFixed(1)}pt, too small to read`, node);
    }
    const write = (inner: Context): string =>
      node.type === "heading" ? writeSection(node, inner, outline) : writeNested([node], inner);
    const isBoxed = all.some((inner) => BOXED.includes(inner.type) && "children" in inner && hasNotes(inner.children));
    if (!isBoxed) return job.withSetUp(write(context));
    const { before, tex, texts } = withFootnotes(context, write);
    return job.withSetUp(lines(before, tex, texts));
  });
  return parts.filter(Boolean).join("\n\n");
}

/** A link counts, since it may become a footnote. */
const hasNotes = (nodes: Nodes[]): boolean =>
  descendants(nodes).some(({ type }) => type === "footnote" || type === "link");

function writeSection(heading: Heading, context: Context, { top, entries }: Outline): string {
  const { job } = context;
  const name = SECTIONS[top + heading.depth - 1] ?? "subparagraph";
  const words = withoutNumber(heading.children);
  const title = writeHeading(words, context);
  const copy = writeTitleCopy(words, context);
  const isListed = !hasClass(heading, "unlisted");
  if (isListed) entries.push(`\\contentsline{${name}}{${copy}}{}{}`);
  const command =
    !isListed || hasClass(heading, "unnumbered")
      ? `\\${name}*{${title}}${isListed ? `\\addcontentsline{toc}{${name}}{${copy}}` : ""}`
      : `\\${name}${title === copy ? "" : `[{${copy}}]`}{${title}}`;
  // These two would run into whatever follows.
  const ending = name.endsWith("paragraph") ? "\\leavevmode\\par\\nobreak" : "";
  return job.mark(heading) + command + job.anchors.place(heading.attributes?.id) + ending;
}

function writeContents(context: Context, { entries }: Outline): string {
  const { settings } = context.job;
  const title = writeText("toc-title", context);
  const colour = linkColours(context.job).names.toccolor;
  const list = `\\litcontents{${entries.join("%\n")}}`;
  const contents = lines(
    title && `\\renewcommand\\contentsname{${title}}`,
    `\\setcounter{tocdepth}{${settings["toc-depth"] ?? 3}}`,
    colour ? `{\\hypersetup{linkcolor={${colour}}}${list}}` : list,
  );
  return lines(settings.toc && contents, settings.lof && "\\listoffigures", settings.lot && "\\listoftables");
}

function writeTitleBlock(context: Context): string {
  const { job } = context;
  const title = titleWithThanks(job.metadata);
  const { subtitle, date = [], authors, institutes, abstract } = job.metadata;
  const { before, tex, texts } = withFootnotes(context, (inner) => {
    const write = (part: PhrasingContent[], scale = 1): string => writeTitle(part, inner, scale);
    const affiliations = institutes.map((part) => `\\small ${write(part)}\\endgraf `).join("");
    return lines(
      title && `\\title{${write(title, 1.7)}}`,
      title && subtitle && `\\subtitle{${write(subtitle)}}`,
      title && `\\author{${authors.map((part) => writeAuthor(part, inner, "c")).join(" \\and ")}}`,
      title && `\\date{${affiliations && `{${affiliations}}\\medskip `}${write(date)}}`,
      title && "\\maketitle",
      abstract && environment("abstract", `\\noindent ${writeNested(abstract, inner)}`),
    );
  });
  // \maketitle starts the count of footnotes again.
  return job.withSetUp(lines(before, tex, title && before, texts));
}
