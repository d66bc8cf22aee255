import type { Heading, Root } from "mdast";
import { hasClass } from "../../document/tree.ts";
import { type Room, roomOf } from "../sizing/paper.ts";
import type { Writer } from "../writer.ts";
import { type Context, environment, lines } from "./context.ts";
import { writeFrame } from "./frames.ts";
import { groundOf } from "./grounds.ts";
import { writeHeading, writeText, writeTitleCopy } from "./inlines.ts";
import { TexJob } from "./job.ts";
import contents from "./macros/beamer-contents.tex?raw";
import { deckFooter } from "./margins.ts";
import { withFootnotes, writeNested } from "./nested.ts";
import { referenceList } from "./preamble/bibliography.ts";
import { documentClass } from "./preamble/class.ts";
import { closingSettings } from "./preamble/closing.ts";
import { fontSettings } from "./preamble/fonts.ts";
import { included } from "./preamble/includes.ts";
import { withInternals } from "./preamble/pieces.ts";
import { coverOrnaments, hasDesignedPages, hasOwnLook, isMetropolis, writeTheme } from "./preamble/theme.ts";
import { pictureSettings, writeTitlePage } from "./title-page.ts";

const SECTIONS = ["section", "subsection", "subsubsection"];
const SETS_PARAGRAPHS = /^[ \t]*\\(setlength\s*\{?\s*\\)?parskip\b/m;

export const writeBeamer: Writer = async (tree, file, options) => {
  const job = await TexJob.start(tree, file, options, true);
  const { settings } = job;
  job.needs.add("fonts").add("prose").add("figures").add("frames");
  const room = roomOf(settings);
  const context = job.context(room.width);
  const { template } = job.metadata;
  const title = options.fragment || template ? undefined : writeTitlePage(context);
  const footer = deckFooter(context);
  const { body: slides, entries } = writeSlides(tree, context, room);
  const body = options.fragment || template ? lines(footer, slides) : slides;
  if (options.fragment) return job.finish(job.fragment(body));
  if (template) return job.finish((await import("./template.ts")).fillTemplate(template, body, context));

  const front = lines(footer, title?.frame, included(job, "include-before"), settings.toc && contentsFrame(context));
  const document =
    [front, body, referenceList(context), included(job, "include-after")].filter(Boolean).join("\n\n") || "\\frame{}";
  const hasRawSections = /\\(sub)*section\b|\\part\b/.test(job.own.tex);
  const showsContents = (document + job.setUp.tex).includes("\\tableofcontents");
  const dividers = settings["section-titles"] === false ? [] : SECTIONS.slice(0, 2);
  // Metropolis does not count its section pages.
  const dividerPages = isMetropolis(job)
    ? 0
    : tree.children.filter((node) => node.type === "heading" && node.depth <= dividers.length).length;
  const total = document.split("\\begin{frame}").length - document.split("noframenumbering").length + dividerPages;
  const look = lines(
    writeTheme(
      job,
      dividers.map((name) => sectionPages(name, job)),
    ),
    settings.geometry.length > 0 && job.fromKey("geometry", `\\geometry{${settings.geometry}}`),
    ...settings.beameroption.map((option) => job.fromKey("beameroption", `\\setbeameroption{${option}}`)),
    (settings.beameroption.length > 0 || job.setUp.tex.includes("\\setbeameroption")) && "\\usepackage{pgfpages}",
    dividers.length > 0 && /\\part\b/.test(job.own.tex) && "\\AtBeginPart{\\frame{\\partpage}}",
    `\\def\\inserttotalframenumber{${Math.max(1, total)}}`,
    pictureSettings(job),
    closingSettings(job, hasDesignedPages(job) ? undefined : "structure.fg"),
    SETS_PARAGRAPHS.test(job.setUp.tex) && "\\litownparagraphs",
    showsContents && !hasRawSections && `${withInternals(contents)}\n\\litcontents{${entries.join("%\n")}}`,
    title?.preamble,
  );
  const name = settings.documentclass?.replace(/^(article|report|book|scr\w+)$/, "beamer") ?? "beamer";
  const opening = documentClass(name, job, [
    settings.handout && "handout",
    settings.aspectratio && `aspectratio=${settings.aspectratio}`,
  ]);
  return job.finish(
    `${lines(opening, job.macros(), fontSettings(job), look)}\n\n${environment("document", `\n${document}\n`)}\n`,
  );
};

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
    const page = `\\litsectionpage{${tex === copy ? "" : tex}}{${texts}}{${groundOf(heading.data?.ground, job)}}`;
    const command = `\\${SECTIONS[heading.depth - 1] ?? "subsubsection"}{${copy}}`;
    const link = isListed && `\\littarget{Navigation-${target}}`;
    return job.withSetUp(
      job.mark(heading) + lines(before, link, job.anchors.place(heading.attributes?.id, "littarget"), page, command),
    );
  };
  const parts = tree.children.map((node) => {
    if (node.type === "frame") return writeFrame(node, job, room);
    return node.type === "heading" ? writeSection(node) : job.withSetUp(writeNested([node], context));
  });
  return { body: parts.filter(Boolean).join("\n\n"), entries };
}

function sectionPages(name: string, job: TexJob): string {
  const page = `\\litdivider\\insert${name}\\${name}page`;
  const frame = hasDesignedPages(job)
    ? `\\litwholepage\\frame{${page}}`
    : `\\frame${hasOwnLook(job) ? "[plain,c]" : ""}{\\litfit{0}{${page}}}`;
  return `\\AtBegin${name.replace("s", "S")}{{${coverOrnaments(job)}\\litdividerground${frame}}}`;
}

function contentsFrame(context: Context): string {
  const title = writeText("toc-title", context);
  const list = `\\tableofcontents${(context.job.settings["toc-depth"] ?? 1) > 1 ? "" : "[hideallsubsections]"}`;
  return environment(`frame${title ? `{${title}}` : ""}`, `\\litfit{0}{\\parskip0pt${list}}`);
}
