import type { Image, Nodes } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { type Length, parseLength } from "../../document/length.ts";
import type { Figure, InlineFigure, Picture } from "../../document/resolved.ts";
import { itemsOf } from "../../scene/items.ts";
import type { Group } from "../../scene/scene.ts";
import { lastStepOf, sceneAtStep } from "../../scene/scene-steps.ts";
import { formatSteps, includesStep, intersectionOfSteps, type StepRange, unionOfSteps } from "../../scene/steps.ts";
import { widthInEms } from "../figure-size.ts";
import type { Context } from "./context.ts";

/** Larger than any page, and small enough for TeX to compute with. */
const LONGEST = 2000;

const inEms = (ems: number): string => `${decimal(Math.min(LONGEST / 10, ems))}\\litem`;

interface Size {
  width?: Length | undefined;
  height?: Length | undefined;
}

/** A figure on a line of its own. It needs no frame around it. */
export function writeFigure(figure: Figure, context: Context): string {
  const pictures = figure.pictures.flatMap(splitBySteps).filter(({ steps }) => steps.length > 0);
  const scenes = pictures.map(({ scene }) => scene);
  const copies = context.job.pictures.saveScenes(scenes, figure);
  if (copies.length === 0) return "";
  // The last picture is asked first, since in a handout every step counts as the current one.
  const choice = pictures.reduce((otherwise, { steps }, index) => {
    const always = steps[0]?.from === 1 && steps[0].to === undefined;
    return always ? `${copies[index]}` : `\\litstep{${formatSteps(steps)}}{${copies[index]}}{${otherwise}}`;
  }, `\\phantom{${copies[0]}}`);
  const ems = widthInEms(scenes);
  const natural = ems === undefined ? "\\linewidth" : inEms(ems);
  return `\\litfigure${sizeArguments(figure, natural, context)}{${choice}}`;
}

export function writeInlineFigure(figure: InlineFigure, { job }: Context): string {
  const scene = sceneAtStep(figure.scene);
  const [copy] = job.pictures.saveScenes([scene], figure);
  const ems = widthInEms([scene]) ?? (scene.width / scene.height || 0);
  return `\\litinline{${inEms(ems)}}{${copy}}`;
}

/** Nothing if TeX cannot show the image. */
export function writeImage(image: Image, context: Context, isAlone: boolean): string | undefined {
  const include = context.job.images.get(image);
  if (!include) return undefined;
  const copy = context.job.pictures.save(include(), image);
  const size = imageSize(image, (name) => context.job.warn(`"${name}" is not a size, so it is ignored`, image));
  return `\\${isAlone ? "litfigure" : "litimage"}${sizeArguments(size, "\\litnatural", context)}{${copy}}`;
}

function imageSize(image: Image, refuse?: (text: string) => void): Size {
  const [width, height] = ["width", "height"].map((name) => {
    const text = image.attributes?.values[name];
    if (text === undefined || text === "auto") return undefined;
    const ems = /^([\d.]+)em$/.exec(text)?.[1];
    const length = parseLength(ems ? `${Number(ems) * 11}pt` : text);
    if (!length) refuse?.(text);
    return length;
  });
  return { width, height };
}

/** Whether this is a figure that takes whatever room it is given. */
export const isUnsized = (node: Nodes): boolean => {
  const size = node.type === "image" ? imageSize(node) : node.type === "figure" ? node : undefined;
  return size !== undefined && !size.width && !size.height;
};

function sizeArguments({ width, height }: Size, natural: string, { sizedClaim }: Context): string {
  const length = ({ unit, value }: Length, whole: string): string =>
    unit === "share" ? `${decimal(Math.min(1, value))}${whole}` : `${decimal(Math.min(LONGEST, value))}bp`;
  const claim = sizedClaim && (width || height) ? `[${sizedClaim}]` : "";
  const most = width ? length(width, "\\linewidth") : height ? "\\linewidth" : natural;
  return `${claim}{${most}}{${height ? length(height, "\\textheight") : "\\paperheight"}}`;
}

/** One picture with no steps inside for each different thing that `picture` shows. */
function splitBySteps({ scene, steps }: Picture): Picture[] {
  const stepped: Group[] = [];
  for (const item of itemsOf(scene)) if (item.kind === "group" && item.steps) stepped.push(item);
  if (stepped.length === 0) return [{ scene, steps }];
  const states = new Map<string, StepRange[]>();
  const settled = lastStepOf(scene) + 1;
  for (let step = 1; step <= settled; step++) {
    const state = stepped.map((group) => Number(includesStep(group.steps ?? [], step))).join("");
    states.set(state, [...(states.get(state) ?? []), step < settled ? { from: step, to: step } : { from: step }]);
  }
  return [...states.values()].map((ranges) => ({
    scene: sceneAtStep(scene, ranges[0]?.from),
    steps: intersectionOfSteps(steps, unionOfSteps(ranges)),
  }));
}
