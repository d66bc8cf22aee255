import type { Nodes } from "mdast";
import { fail } from "../../document/messages.ts";
import type { Frame } from "../../document/resolved.ts";
import { hasClass } from "../../document/tree.ts";
import { descendants, isRawTex } from "../nodes.ts";
import { labelOf } from "./anchors.ts";
import { withFootnotes, writeBoxed } from "./blocks.ts";
import { stackedFigures } from "./columns.ts";
import { type Context, environment, lines } from "./context.ts";
import { estimate, fittedSize, SMALLEST_READABLE } from "./estimate.ts";
import { isUnsized } from "./figures.ts";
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
/** TeX has no length above 16,383 points. A frame breaks across slides well before that, and is refused near it. */
const TALLEST_WHOLE = 5000;
const TALLEST = 10_500;

/** About how much room a frame's body has, in points. */
export interface Room {
  width: number;
  height: number;
}

export function writeFrame(frame: Frame, job: Job, room: Room): string {
  const [first, ...rest] = frame.children;
  const heading = first?.type === "heading" ? first : undefined;
  const body = heading ? rest : frame.children;
  const nodes = descendants(frame.children);
  const steps = stepsToMeasure(nodes, frame.stepCount);
  const options = frameOptions(frame, job);
  if (checkSize(frame, body, steps, options.has("allowframebreaks"), job, room)) options.set("allowframebreaks", "");
  const canBreak = options.has("allowframebreaks");
  if (canBreak) options.delete("label");
  job.pictures.keep = options.has("label");

  const notes: string[] = [];
  const sizedClaim = nodes.some(isUnsized) && stackedFigures(body) > 1 ? SIZED_CLAIM : undefined;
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

/** The first step, and each at which something takes or gives up room. */
function stepsToMeasure(nodes: Nodes[], stepCount: number): number[] {
  const steps = new Set([1]);
  for (const node of nodes) {
    const ranges = node.data?.reveals?.flatMap((reveal) => (reveal.kind === "only" ? reveal.steps : [])) ?? [];
    for (const { from, to = 0 } of ranges) steps.add(from).add(to + 1);
    if (isRawTex(node) && /\\(only|alt|temporal)\b|onlyenv/.test(node.value)) {
      for (let step = 2; step <= stepCount; step++) steps.add(step);
    }
  }
  return [...steps].filter((step) => step <= stepCount).sort((a, b) => a - b);
}

/** Warns of type too small to read. Says whether the frame is so long that it has to break. */
function checkSize(frame: Frame, body: Nodes[], steps: number[], canBreak: boolean, job: Job, room: Room): boolean {
  const { height, size } = estimate(body, room.width, frame.stepCount);
  if (height > TALLEST) fail(job.file, "this frame holds more than TeX can measure; split it into several", frame);
  if (!canBreak && height > TALLEST_WHOLE) {
    job.warn("this frame is far too long for one slide, so it runs over several, without steps", frame);
    return true;
  }
  const fitted = canBreak ? size : fittedSize(body, room.width, room.height, steps);
  if (fitted < SMALLEST_READABLE) {
    const remedy = size < SMALLEST_READABLE ? "shorten its widest lines" : "split it, or mark it {.allowframebreaks}";
    job.warn(`to fit, this frame shrinks to type of about ${fitted.toFixed(1)}pt, too small to read; ${remedy}`, frame);
  }
  return false;
}
