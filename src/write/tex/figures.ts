import type { Image, Nodes } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { type Length, parseLength } from "../../document/length.ts";
import type { Figure, InlineFigure, Picture } from "../../document/resolved.ts";
import { lastStepOf, sceneAtStep } from "../../scene/scene-steps.ts";
import { formatSteps, lastNamedStep } from "../../scene/steps.ts";
import { widthInEms } from "../../scene/text-size.ts";
import { splitBySteps } from "../picture-steps.ts";
import type { Context } from "./context.ts";

/** Larger than any page, and small enough for TeX to compute with. */
const LONGEST = 2000;

/** A page has no room that is left, so this is for a figure with neither a size nor text. */
const SIZE_ON_PAPER: Size = { height: { unit: "share", value: 0.33 } };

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
  const choice = chooseByStep(pictures, copies, lastStepIn(figure));
  const ems = widthInEms(scenes);
  const natural = ems === undefined ? "\\linewidth" : inEms(ems);
  const isFree = !context.job.isDeck && ems === undefined && isUnsized(figure);
  return `\\litfigure${sizeArguments(isFree ? SIZE_ON_PAPER : figure, natural, context)}{${choice}}`;
}

const lastStepIn = ({ pictures }: Figure): number =>
  pictures.reduce((last, { scene, steps }) => Math.max(last, lastNamedStep(steps), lastStepOf(scene)), 1);

/**
 * Names no step after `last`, since beamer would add a slide for it. The later pictures are asked first, since in a
 * handout every step counts as the current one.
 */
function chooseByStep(pictures: Picture[], copies: string[], last: number): string {
  let choice = `\\phantom{${copies[0]}}`;
  for (const [index, { steps }] of pictures.entries()) {
    const named = formatSteps(steps.filter(({ from }) => from <= last));
    if (named === "1-") choice = `${copies[index]}`;
    else if (named !== "0") choice = `\\litstep{${named}}{${copies[index]}}{${choice}}`;
  }
  const afterwards = pictures.findIndex(({ steps }) => steps.some(({ from }) => from > last));
  return afterwards < 0 ? choice : `\\litstep{1-${last}}{${choice}}{${copies[afterwards]}}`;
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
