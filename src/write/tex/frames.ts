import type { Heading } from "mdast";
import { type Margins, marginsOf } from "../../document/frames/margins.ts";
import type { Frame } from "../../document/resolved.ts";
import { showStep } from "../../document/steps/last-step.ts";
import { replaceNodes } from "../../document/tree.ts";
import { mustBreak } from "../sizing/breaking.ts";
import { sizedClaimIn, stackedFigures } from "../sizing/figures.ts";
import type { Room } from "../sizing/paper.ts";
import { partsOf, stepsToMeasure } from "../sizing/small-type.ts";
import { labelOf } from "./anchors.ts";
import { type Context, environment, lines } from "./context.ts";
import { coversPage, lastStepOf, measurableParts } from "./frame-size.ts";
import { groundOf } from "./grounds.ts";
import { writeHeading } from "./inlines.ts";
import type { TexJob } from "./job.ts";
import { writeAside, writeFooter } from "./margins.ts";
import { withFootnotes, writeBoxed } from "./nested.ts";
import { isMetropolis } from "./preamble/theme.ts";

/** One `frame` environment, or several if TeX could not hold so much in one. */
export function writeFrame(frame: Frame, job: TexJob, room: Room): string {
  const options = beamerOptions(frame, job);
  const breaks = mustBreak(frame, lastStepOf(frame) > 1, job, room);
  if (breaks) {
    replaceNodes(frame, (node) => showStep(node, frame.stepCount));
    options.set("allowframebreaks", "").delete("label");
    job.needs.add("breaking");
  } else options.delete("allowframebreaks");
  const { heading, body: all } = partsOf(frame);
  const { body, asides, footer } = marginsOf(frame, all);
  const parts = breaks ? measurableParts(frame, body, job, room) : [body];
  const written = parts.map((part) =>
    writePart(frame, heading, { body: part, footer, asides: part === parts.at(-1) ? asides : [] }, options, job, room),
  );
  return written.join("\n\n");
}

function writePart(
  frame: Frame,
  heading: Heading | undefined,
  { body, asides, footer }: Margins,
  options: Map<string, string>,
  job: TexJob,
  room: Room,
): string {
  const steps = stepsToMeasure(frame);
  const canBreak = options.has("allowframebreaks");
  job.pictures.keep = options.has("label");

  const notes: string[] = [];
  const sizedClaim = sizedClaimIn(body);
  const context: Context = {
    ...job.context(room.width),
    canBreak,
    notes,
    sizedClaim,
    isFragile: frame.options.isFragile,
  };
  const isStandout = frame.options.isStandout && !options.has("standout");
  const covers = !canBreak && coversPage(body, job, room);
  let [title, notesInTitle] = ["", 0];
  const anchor = job.anchors.place(frame.attributes.id);
  const { before, tex, texts } = withFootnotes(context, (inner) => {
    if (heading?.children.length) title = `{${writeHeading(heading.children, inner)}}`;
    // Beamer repeats the title of a frame that breaks as an optional argument, which a bare `]` would end.
    if (canBreak && title.includes("]")) title = `{${title}{}}`;
    notesInTitle = inner.footnotes?.length ?? 0;
    const blocks = writeBoxed(body, inner);
    return lines(
      isStandout && "\\centering\\Large\\bfseries",
      // Any space above it would show as a strip along the top of the slide.
      covers && !heading?.children.length && body[0]?.type === "rawBlock" && "\\litfirst\\nointerlineskip",
      blocks,
      ...asides.map((each) => writeAside(each, inner)),
    );
  });
  const measured = steps.length > 1 ? `[${steps.join(",")}]` : "";
  const fitted = canBreak
    ? lines(`\\litbreakable{${lastStepOf(frame)}}{${notesInTitle}}{%\n${tex}\n}`, texts)
    : `${covers ? "\\litunshrunk" : ""}\\litfit${measured}{${stackedFigures(body)}}{%\n${lines(tex, texts)}\n}`;
  const written = [...options].map(([name, value]) => (value === "" ? name : `${name}=${value}`));
  const whole = environment(
    `frame${written.length > 0 ? `[${written.join(",")}]` : ""}${title}`,
    lines(
      options.get("label") !== labelOf(frame.attributes.id ?? "") && anchor && `${anchor}%`,
      frame.stepCount > 1 && !canBreak && `\\only<${frame.stepCount}>{}%`,
      fitted + job.mark(frame),
      ...notes,
    ),
  );
  const standout = frame.options.isStandout && !frame.options.backgroundColour;
  const setting = lines(
    footer && writeFooter(footer, context),
    covers && "\\litwholepage",
    groundOf(frame.data?.ground, job, standout ? (isStandout ? "ours" : "theme's") : undefined),
  );
  const marked = job.mark(frame) + lines(before, setting ? `{${setting}\n${whole}}` : whole);
  job.pictures.keep = false;
  return job.withSetUp(marked);
}

function beamerOptions({ options: given, attributes: { id } }: Frame, job: TexJob): Map<string, string> {
  const options = new Map(given.beamer);
  const hasStandout = isMetropolis(job) || job.setUp.tex.includes("{beamerframe}{standout}");
  if (given.isStandout) options.set(hasStandout ? "standout" : "plain", "");
  // Beamer keeps a labelled frame in memory for good, so an id is a label only if the frame is shown again.
  const label = given.label ?? (id !== undefined && job.anchors.repeated.has(id) ? id : undefined);
  if (label !== undefined) options.set("label", labelOf(label));
  return options;
}
