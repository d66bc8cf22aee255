import type { Heading, Nodes, PhrasingContent } from "mdast";
import { hasClass } from "../../document/tree.ts";
import { descendants } from "../nodes.ts";
import type { Writer } from "../writer.ts";
import { withFootnotes, writeBlocks } from "./blocks.ts";
import { type Context, environment, lines } from "./context.ts";
import { estimate, SMALLEST_READABLE } from "./estimate.ts";
import { writeAuthor, writeHeading, writeTitle, writeTitleCopy } from "./inlines.ts";
import { Job } from "./job.ts";
import article from "./macros/article.tex?raw";
import { withInternals } from "./preamble.ts";
import { closingSettings, documentClass, fontSettings, included, titleWithThanks, variableText } from "./settings.ts";

const SECTIONS = ["chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph"];
const MARGINS = ["left", "right", "top", "bottom"];
/** Where `\footnote` would lose its text. */
const BOXED = ["table", "captioned", "columns", "heading", "definitionTerm", "footnote", "delete", "link", "span"];
const LINE_WIDTH = 370;

export const writeLatex: Writer = async (tree, file, options) => {
  const job = await Job.start(tree, file, options, false);
  const { variables } = job;
  job.needs.add("fonts").add("prose");
  const name = variables.text("documentclass")?.replace(/^beamer$/, "article") ?? "article";
  const hasTwoColumns = variables.list("classoption").join().includes("twocolumn");
  const context = { ...job.context(hasTwoColumns ? LINE_WIDTH / 2 : LINE_WIDTH), canBreak: !hasTwoColumns };
  const title = options.fragment ? "" : writeTitleBlock(context);
  const outline = { entries: [], top: /book|report|reprt|memoir/.test(name) ? 0 : 1 };
  const body = writeBody(tree.children, context, outline);
  if (options.fragment) {
    job.needs.add("links");
    return job.finish(job.fragment(body));
  }
  const parts = [
    title,
    included(job, "include-before"),
    writeContents(context, outline),
    body,
    included(job, "include-after"),
  ];
  const margins = MARGINS.flatMap((side) => variables.with(`margin-${side}`, (size) => `${side}=${size}`) ?? []);
  const geometry = [...variables.list("geometry"), ...margins];
  const isPlain =
    name === "article" && !variables.text("fontsize") && !/\dpt/.test(variables.list("classoption").join());
  const settings = lines(
    withInternals(article),
    geometry.length > 0 && `\\usepackage[${geometry}]{geometry}`,
    !variables.flag("indent") && (name.startsWith("scr") ? "\\KOMAoptions{parskip=half}" : "\\usepackage{parskip}"),
    `\\setcounter{secnumdepth}{${variables.flag("numbersections") ? (variables.text("secnumdepth") ?? 5) : -2}}`,
    variables.with("pagestyle", (style) => `\\pagestyle{${style}}`),
    "\\usepackage[hyperfootnotes=false]{hyperref}",
    closingSettings(job, "litlink"),
  );
  const paper = variables.with("papersize", (size) => size.toLowerCase().replace(/(paper)?$/, "paper"));
  const preamble = lines(
    documentClass(name, variables, [paper, isPlain && "11pt"]),
    job.macros(),
    fontSettings(job),
    settings,
  );
  const document = parts.filter(Boolean).join("\n\n") || "\\null";
  return job.finish(`${preamble}\n\n${environment("document", `\n${document}\n`)}\n`);
};

interface Outline {
  /** The level of a first-level heading: 0 in a class with chapters. */
  top: number;
  entries: string[];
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
      node.type === "heading" ? writeSection(node, inner, outline) : writeBlocks([node], inner);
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
  const title = writeHeading(heading.children, context);
  const copy = writeTitleCopy(heading.children, context);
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
  const { variables } = context.job;
  const title = variableText(context, "toc-title");
  const contents = lines(
    title && `\\renewcommand\\contentsname{${title}}`,
    `\\setcounter{tocdepth}{${variables.text("toc-depth") ?? 3}}`,
    `\\litcontents{${entries.join("%\n")}}`,
  );
  return lines(
    variables.flag("toc") && contents,
    variables.flag("lof") && "\\listoffigures",
    variables.flag("lot") && "\\listoftables",
  );
}

function writeTitleBlock(context: Context): string {
  const { job } = context;
  const title = titleWithThanks(job);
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
      abstract && environment("abstract", `\\noindent ${writeBlocks(abstract, inner)}`),
    );
  });
  // \maketitle starts the count of footnotes again.
  return job.withSetUp(lines(before, tex, title && before, texts));
}
