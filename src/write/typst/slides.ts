import type { Heading, Nodes, PhrasingContent } from "mdast";
import { marginsOf } from "../../document/frames/margins.ts";
import type { Ground } from "../../document/looks/grounds.ts";
import { hasTitlePage } from "../../document/looks/title-slide.ts";
import { proseOf } from "../../document/metadata.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import type { Frame } from "../../document/resolved.ts";
import { showStep } from "../../document/steps/last-step.ts";
import type { Div } from "../../document/syntax.ts";
import { themeOf } from "../../document/theme.ts";
import { hasClass, replaceNodes } from "../../document/tree.ts";
import { needsBacking } from "../backgrounds.ts";
import { titleWithThanks } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { mustBreak } from "../sizing/breaking.ts";
import { sizedClaimIn, stackedFigures } from "../sizing/figures.ts";
import { roomOf } from "../sizing/paper.ts";
import { partsOf, stepsToMeasure } from "../sizing/small-type.ts";
import { backdrop } from "./backdrop.ts";
import { writeAnchors, writeBlocks } from "./blocks.ts";
import { type Context, within } from "./context.ts";
import { picturesOfKey, speakerPages } from "./deck-settings.ts";
import { writeTitle, writeWords } from "./inlines.ts";
import type { TypstJob } from "./job.ts";
import { included } from "./raw.ts";
import { array, atSteps, call, content, embed, lines, named } from "./syntax.ts";
import { quote } from "./text.ts";
import { themeColours } from "./theme.ts";

type Options = Parameters<typeof named>[0];

/** The share of the spare room that is above the body. */
const ROOM_ABOVE: Record<string, number> = { t: 0.02, b: 1 };

/** The slides of a deck: one frame for each that beamer makes of it. */
export function writeSlides(job: TypstJob): string {
  const { tree, settings, options } = job;
  const front = options.fragment
    ? []
    : [titlePage(job), included("include-before", job), settings.toc && contentsPage(job)];
  let section: Heading | undefined;
  const parts = tree.children.map((node, index) => {
    if (node.type === "frame") return writeFrame(node, job);
    if (node.type !== "heading") return node.type === "notes" ? "" : writeLoose(node, job);
    if (node.depth === 1) section = node;
    const next = tree.children[index + 1];
    return sectionPage(node, index, node.depth > 1 ? section : undefined, next?.type === "notes" ? [next] : [], job);
  });
  const { footer } = job.metadata;
  const line = footer && `#let lit-footer = ${writeFooter(footer, job)}`;
  const unplaced = writeAnchors(job.waitingSections.flatMap(({ anchors }) => anchors));
  const after = !options.fragment && included("include-after", job);
  return [line, ...front, ...parts, unplaced, after].filter(Boolean).join("\n\n");
}

/** `write` gives the body, and the options whose footnotes belong to this slide too. */
function slide(
  job: TypstJob,
  anchors: string[],
  write: (context: Context) => [body: string, options: Options],
  { isLong = false, asides = [] as Div[] } = {},
): string {
  const footnotes: Context["footnotes"] = isLong ? undefined : [];
  const spoken = speakerPages(job) ? [] : undefined;
  const context: Context = { ...job.context(roomOf(job.settings).width), canBreak: isLong, footnotes, spoken };
  const [body, options] = write(context);
  const notes = asides.map((aside) => {
    const inner = { ...within(aside, context), canBreak: false };
    const words = content(writeBlocks(aside.children, inner));
    return job.mark(aside) + embed(`lit-uncover(${atSteps(inner.steps)}, lit-aside(s, ${words}))`);
  });
  // The list grows meanwhile if a footnote has footnotes.
  for (const { node, steps, number } of footnotes ?? []) {
    const words = content(writeBlocks(node.children, { ...context, steps }));
    notes.push(job.mark(node) + embed(`lit-uncover(${atSteps(steps)}, lit-note(${number}, ${words}))`));
  }
  const gathered = (parts: string[] = []): string | false => parts.length > 0 && `s => [${parts.join("\n")}]`;
  const sections = job.waitingSections.splice(0).map((section) => writeAnchors(section.anchors) + section.bookmark);
  const marks = sections.join("") + writeAnchors(anchors);
  const all = named({
    footer: job.metadata.footer && "lit-footer",
    ...options,
    marks: marks !== "" && `[${marks}]`,
    notes: gathered(notes),
    spoken: gathered(spoken),
  });
  return `#${call(isLong ? "lit-long-frame" : "lit-frame", all, `s => ${content(body)}`)}`;
}

const writeFooter = (footer: PhrasingContent[], job: TypstJob): string =>
  `s => ${writeTitle(footer, job.context(roomOf(job.settings).width))}`;

function groundOf(ground: Ground | undefined, job: TypstJob, slide?: Nodes): Options {
  const { palette, isNamed, picture } = ground ?? {};
  return {
    colours: palette && themeColours(job, palette),
    picture: backdrop(picture, job, slide) ?? (isNamed && "none"),
  };
}

function writeFrame(frame: Frame, job: TypstJob): string {
  const { beamer, isStandout } = frame.options;
  const anchors = job.takeAnchorsIn([frame]);
  const isLong = mustBreak(frame, frame.stepCount > 1, job, roomOf(job.settings));
  if (isLong) replaceNodes(frame, (node) => showStep(node, frame.stepCount));
  const { heading, body: all } = partsOf(frame);
  const { body, asides, footer } = marginsOf(frame, all);
  const words = heading?.children.length ? heading.children : undefined;
  const measured = stepsToMeasure(frame);
  // The frame's own alignment comes before the deck's.
  const align = [...beamer.keys(), ...job.settings.classoption].find((option) => /^[tcb]$/.test(option));
  const write = (context: Context): [string, Options] => {
    const title = words && `s => ${writeTitle(words, context)}`;
    const blocks = writeBlocks(body, { ...context, sizedClaim: sizedClaimIn(body) });
    const options = {
      title,
      again: isLong && words && `s => ${writeTitle(words, { ...context, isCopy: true })}`,
      steps: frame.stepCount > 1 && frame.stepCount,
      measured: measured.length > 1 && array(measured.map(String)),
      figures: stackedFigures(body) || undefined,
      top: ROOM_ABOVE[align ?? ""],
      plain: beamer.has("plain") || isStandout,
      counted: beamer.has("noframenumbering") && "false",
      ...(footer && { footer: writeFooter(footer, job) }),
      ...groundOf(frame.data?.ground, job, frame),
      "backed-title": needsBacking(frame, words ?? [], job.metadata),
      backed: needsBacking(frame, body, job.metadata),
    };
    return [lines(isStandout && '#set align(center)\n#set text(size: 1.315em, weight: "bold")', blocks), options];
  };
  return job.mark(frame) + slide(job, anchors, write, { isLong, asides });
}

/** Raw Typst between frames stays there. Anything else needs a slide. */
function writeLoose(node: Nodes, job: TypstJob): string {
  if (node.type === "rawBlock" || node.type === "pageBreak")
    return writeBlocks([node], { ...job.context(0), canBreak: false });
  return slide(job, job.takeAnchorsIn([node]), (context) => [
    writeBlocks([node], context),
    { figures: stackedFigures([node]) },
  ]);
}

const sectionLabel = (index: number): string => `lit section ${index}`;

function sectionPage(
  heading: Heading,
  index: number,
  parent: Heading | undefined,
  notes: Nodes[],
  job: TypstJob,
): string {
  const anchors = [...job.takeAnchorsIn([heading, ...notes]), ...(job.settings.toc ? [sectionLabel(index)] : [])];
  if (heading.depth > 2 || job.settings["section-titles"] === false) {
    const name = writeWords(plainText(heading.children), heading, job.context(0));
    job.waitingSections.push({ anchors, bookmark: embed(`lit-bookmark(${heading.depth})[${name}]`) });
    return "";
  }
  const write = (context: Context): [string, Options] => {
    writeBlocks(notes, context);
    const above = parent ? writeTitle(parent.children, { ...context, isCopy: true }) : "none";
    const page = call("lit-section", "s", String(heading.depth), above, writeTitle(heading.children, context));
    const backed = needsBacking(heading, heading.children, job.metadata);
    return [embed(page), { plain: true, cover: true, backed, ...groundOf(heading.data?.ground, job, heading) }];
  };
  return job.mark(heading) + slide(job, anchors, write);
}

function titlePage(job: TypstJob): string | undefined {
  const title = titleWithThanks(job.metadata);
  const anchors = job.takeAnchorsIn(proseOf(job.metadata).flat());
  if (!title || !hasTitlePage(job.metadata)) return writeAnchors(anchors);
  const { subtitle, authors, institutes, date, titleSlide } = job.metadata;
  return slide(job, anchors, (context) => {
    const write = (part: PhrasingContent[] | undefined): string => (part ? writeTitle(part, context) : "none");
    const parts = [write(title), write(subtitle), array(authors.map(write)), array(institutes.map(write)), write(date)];
    const graphic = picturesOfKey("titlegraphic", job);
    const ground = groundOf(titleSlide?.data?.ground ?? { palette: themeOf(job.metadata).cover }, job, titleSlide);
    const backed = titleSlide && needsBacking(titleSlide, title, job.metadata);
    const page = embed(call("lit-title-page", "s", parts, graphic ?? "none"));
    return [page, { plain: true, cover: true, backed, figures: graphic && 1, ...ground }];
  });
}

function contentsPage(job: TypstJob): string {
  const { "toc-title": name, "toc-depth": depth = 1 } = job.settings;
  return slide(job, [], (context) => {
    let number = 0;
    const entries = job.tree.children.flatMap((node, index) => {
      if (node.type !== "heading") return [];
      if (node.depth === 1) number++;
      if (node.depth > Math.min(2, Math.max(1, depth)) || hasClass(node, "unlisted")) return [];
      const words = writeTitle(withoutNumber(node.children), { ...context, isCopy: true });
      return embed(
        call(
          "lit-entry",
          "s",
          node.depth === 1 ? String(number) : "none",
          `label(${quote(sectionLabel(index))})`,
          words,
        ),
      );
    });
    return [entries.join("\n"), { title: name && `s => ${writeTitle([{ type: "text", value: name }], context)}` }];
  });
}
