import type { Image } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { imageSizeOf, type Size } from "../../document/image-size.ts";
import type { Length } from "../../document/length.ts";
import type { Figure, InlineFigure, Picture } from "../../document/resolved.ts";
import { splitBySteps } from "../../document/steps/figure-states.ts";
import { lastStepOf, sceneAtStep } from "../../scene/scene-steps.ts";
import { formatSteps, lastNamedStep } from "../../scene/steps.ts";
import { widthInEms } from "../../scene/text-size.ts";
import { isUnsized, SIZE_ON_PAPER } from "../sizing/figures.ts";
import type { Context } from "./context.ts";

/** Larger than any page, and small enough for TeX to compute with. */
const LONGEST = 2000;

const inEms = (ems: number): string => `${decimal(Math.min(LONGEST / 10, ems))}\\litem`;

/** A figure on a line of its own. It needs no frame around it. */
export function writeFigure(figure: Figure, context: Context): string {
  const pictures = splitBySteps(figure);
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
  const size = imageSizeOf(image, undefined, (reason) => context.job.warn(reason, image));
  return `\\${isAlone ? "litfigure" : "litimage"}${sizeArguments(size, "\\litnatural", context)}{${copy}}`;
}

function sizeArguments({ width, height }: Size, natural: string, { sizedClaim }: Context): string {
  const length = ({ unit, value }: Length, whole: string): string =>
    unit === "share" ? `${decimal(Math.min(1, value))}${whole}` : `${decimal(Math.min(LONGEST, value))}bp`;
  const claim = sizedClaim && (width || height) ? `[${sizedClaim}]` : "";
  const most = width ? length(width, "\\linewidth") : height ? "\\linewidth" : natural;
  return `${claim}{${most}}{${height ? length(height, "\\textheight") : "\\paperheight"}}`;
}
