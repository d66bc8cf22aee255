import type { Heading, Root } from "mdast";
import { hasClass, isRawTex } from "../../document/tree.ts";
import { paperOf } from "../paper.ts";
import type { Writer } from "../writer.ts";
import { hasOwnLook, writeTheme } from "./beamer-theme.ts";
import { withFootnotes, writeBlocks } from "./blocks.ts";
import { type Context, environment, lines } from "./context.ts";
import type { Room } from "./frame-size.ts";
import { writeFrame } from "./frames.ts";
import { writeHeading, writeTitleCopy } from "./inlines.ts";
import { Job } from "./job.ts";
import contents from "./macros/beamer-contents.tex?raw";
import { withInternals } from "./preamble.ts";
import { closingSettings, documentClass, fontSettings, included, variableText } from "./settings.ts";
import { pictureVariables, writeTitlePage } from "./title-page.ts";

const SECTIONS = ["section", "subsection", "subsubsection"];
const POINTS_PER_MILLIMETRE = 72.27 / 25.4;

export const writeBeamer: Writer = async (tree, file, options) => {
  const job = await Job.start(tree, file, options, true);
  const { variables } = job;
  job.needs.add("fonts").add("prose").add("figures").add("frames");
  const ratio = variables.text("aspectratio")?.replace(/\D/g, "");
  const room = roomOf(job);
  const context = job.context(room.width);
  const title = options.fragment ? undefined : writeTitlePage(context);
  const { body, entries } = writeSlides(tree, context, room);
  if (options.fragment) return job.finish(job.fragment(body));

  const front = lines(title?.frame, included(job, "include-before"), variables.flag("toc") && contentsFrame(context));
  const document = [front, body, included(job, "include-after")].filter(Boolean).join("\n\n") || "\\frame{}";
  const hasRawSections = job.nodes.some((node) => isRawTex(node) && /\\(sub)*section\b|\\part\b/.test(node.value));
  const showsContents = (document + variables.rawTex("header-includes")).includes("\\tableofcontents");
  const dividers = variables.flag("section-titles", true) ? SECTIONS.slice(0, 2) : [];
  const dividerPages = tree.children.filter((node) => node.type === "heading" && node.depth <= dividers.length).length;
  const total = document.split("\\begin{frame}").length - document.split("noframenumbering").length + dividerPages;
  const settings = lines(
    writeTheme(job),
    variables.with("geometry", () => `\\geometry{${variables.list("geometry")}}`),
    ...variables.list("beameroption").map((option) => `\\setbeameroption{${option}}`),
    variables.with("beameroption", () => "\\usepackage{pgfpages}"),
    ...dividers.map((name) => sectionPages(name, hasOwnLook(job))),
    showsContents && !hasRawSections && `${withInternals(contents)}\n\\litcontents{${entries.join("%\n")}}`,
    `\\def\\inserttotalframenumber{${Math.max(1, total)}}`,
    pictureVariables(job),
    closingSettings(job, "structure"),
    title?.preamble,
  );
  const isHandout = variables.flag("handout");
  const name = variables.text("documentclass")?.replace(/^(article|report|book|scr\w+)$/, "beamer") ?? "beamer";
  const opening = documentClass(name, variables, [isHandout && "handout", ratio && `aspectratio=${ratio}`]);
  return job.finish(
    `${lines(opening, job.macros(), fontSettings(job), settings)}\n\n${environment("document", `\n${document}\n`)}\n`,
  );
};

function roomOf({ variables }: Job): Room {
  const [width, height] = paperOf(variables);
  const scale = (POINTS_PER_MILLIMETRE * 11) / (Number.parseFloat(variables.text("fontsize") ?? "") || 11);
  return { width: (width - 18) * scale, height: (height - 19) * scale };
}

function writeSlides(tree: Root, context: Context, room: Room): { body: string; entries: string[] } {
  const { job } = context;
  const entries: string[] = [];
  let [section, subsection] = [0, 0];
  const writeSection = (heading: Heading): string => {
    const copy = writeTitleCopy(heading.children, context);
    if (heading.depth === 1) [section, subsection] = [section + 1, 0];
    else if (heading.depth === 2) subsection++;
    const target = `${section}.${subsection}`;
    const isListed = heading.depth <= 2 && !hasClass(heading, "unlisted");
    const numbers = heading.depth === 1 ? `litsection{${section}}` : `litsubsection{${section}}{${subsection}}`;
    if (isListed) entries.push(`\\${numbers}{${target}}{${copy}}`);
    // The section's page has the footnotes and pictures that its copies lack.
    job.pictures.keep = true;
    const { before, tex, texts } = withFootnotes(context, (inner) => writeHeading(heading.children, inner, 1.8));
    job.pictures.keep = false;
    const page = `\\litsectionpage{${tex === copy ? "" : tex}}{${texts}}`;
    const command = `\\${SECTIONS[heading.depth - 1] ?? "subsubsection"}{${copy}}`;
    const link = isListed && `\\littarget{Navigation-${target}}`;
    return job.withSetUp(
      job.mark(heading) + lines(before, link, job.anchors.place(heading.attributes?.id, "littarget"), page, command),
    );
  };
  const parts = tree.children.map((node) => {
    if (node.type === "frame") return writeFrame(node, job, room);
    return node.type === "heading" ? writeSection(node) : job.withSetUp(writeBlocks([node], context));
  });
  return { body: parts.filter(Boolean).join("\n\n"), entries };
}

function sectionPages(name: string, isPlain: boolean): string {
  const hook = `\\AtBegin${name.replace("s", "S")}`;
  return `${hook}{\\frame${isPlain ? "[plain,c]" : ""}{\\litfit{0}{\\litdivider\\insert${name}\\${name}page}}}`;
}

function contentsFrame(context: Context): string {
  const title = variableText(context, "toc-title");
  const depth = Number(context.job.variables.text("toc-depth") ?? 1);
  const list = `\\tableofcontents${depth > 1 ? "" : "[hideallsubsections]"}`;
  return environment(`frame${title ? `{${title}}` : ""}`, `\\litfit{0}{\\parskip0pt${list}}`);
}
