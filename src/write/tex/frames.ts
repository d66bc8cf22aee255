import type { Heading, Nodes } from "mdast";
import type { Frame } from "../../document/resolved.ts";
import { hasClass } from "../../document/tree.ts";
import { descendants } from "../nodes.ts";
import { labelOf } from "./anchors.ts";
import { withFootnotes, writeBoxed } from "./blocks.ts";
import { stackedFigures } from "./columns.ts";
import { type Context, environment, lines } from "./context.ts";
import { isUnsized } from "./figures.ts";
import { measurableParts, mustBreak, type Room, stepsToMeasure } from "./frame-size.ts";
import { writeHeading } from "./inlines.ts";
import type { Job } from "./job.ts";

/** Beamer's `fragile` and `shrink` are missing, since every frame gets what they ask for. */
const FRAME_OPTIONS = [
  "allowdisplaybreaks",
  "allowframebreaks",
  "b",
  "c",
  "t",
  "s",
  "plain",
  "noframenumbering",
  "squeeze",
];
const SIZED_CLAIM = 2.5;

/** One `frame` environment, or several if TeX could not hold so much in one. */
export function writeFrame(frame: Frame, job: Job, room: Room): string {
  const [first, ...rest] = frame.children;
  const heading = first?.type === "heading" ? first : undefined;
  const body = heading ? rest : frame.children;
  const options = frameOptions(frame, job);
  if (!mustBreak(frame, body, options.has("allowframebreaks"), job, room)) options.delete("allowframebreaks");
  else if (!options.has("allowframebreaks")) options.set("allowframebreaks", "");
  const parts = options.has("allowframebreaks") ? measurableParts(frame, body, job, room) : [body];
  return parts.map((part) => writePart(frame, heading, part, options, job, room)).join("\n\n");
}

function writePart(
  frame: Frame,
  heading: Heading | undefined,
  body: Nodes[],
  options: Map<string, string>,
  job: Job,
  room: Room,
): string {
  const steps = stepsToMeasure(frame);
  const canBreak = options.has("allowframebreaks");
  if (canBreak) options.delete("label");
  job.pictures.keep = options.has("label");

  const notes: string[] = [];
  const sizedClaim = descendants(body).some(isUnsized) && stackedFigures(body) > 1 ? SIZED_CLAIM : undefined;
  const context: Context = {
    ...job.context(room.width),
    canBreak,
    notes,
    sizedClaim,
    isFragile: hasClass(frame, "fragile"),
  };
  const isStandout = hasClass(frame, "standout") && !options.has("standout");
  let title = "";
  const anchor = job.anchors.place(frame.attributes.id);
  const { before, tex, texts } = withFootnotes(context, (inner) => {
    if (heading?.children.length) title = `{${writeHeading(heading.children, inner)}}`;
    return writeBoxed(body, inner);
  });
  const content = lines(isStandout && "\\centering\\Large\\bfseries", tex, texts);
  const measured = steps.length > 1 ? `[${steps.join(",")}]` : "";
  const fitted = canBreak
    ? lines(`\\litbreakable{${frame.stepCount}}`, content)
    : `\\litfit${measured}{${stackedFigures(body)}}{%\n${content}\n}`;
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
  const background = job.images.get(frame.attributes.values["background-image"] ?? "");
  const setting = lines(isStandout && "\\litstandout", background && `\\litbackground{${background()}}`);
  const marked = job.mark(frame) + lines(before, setting ? `{${setting}\n${whole}}` : whole);
  job.pictures.keep = false;
  return job.withSetUp(marked);
}

function frameOptions(frame: Frame, job: Job): Map<string, string> {
  const { id, classes, values } = frame.attributes;
  const given = (values.frameoptions ?? "").split(",").map((option) => option.trim().split("=", 2));
  const options = new Map([
    ...classes.filter((name) => FRAME_OPTIONS.includes(name)).map((name) => [name, ""] as const),
    ...Object.entries(values).filter(([name]) => FRAME_OPTIONS.includes(name)),
    ...given.map(([name = "", value = ""]) => [name, value] as const),
  ]);
  for (const name of ["", "fragile", "shrink"]) options.delete(name);
  if (hasClass(frame, "standout")) {
    options.set(/metropolis|moloch/.test(job.variables.text("theme") ?? "") ? "standout" : "plain", "");
  }
  // Beamer keeps a labelled frame in memory for good, so an id is a label only if the frame is shown again.
  const label = values.label ?? (id !== undefined && job.anchors.repeated.has(id) ? id : undefined);
  if (label !== undefined) options.set("label", labelOf(label));
  return options;
}
