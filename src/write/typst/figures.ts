import type { Image } from "mdast";
import { linkAreas } from "../../backends/shared/bounds.ts";
import { decimal } from "../../backends/shared/output.ts";
import { imageSizeOf, type Size } from "../../document/image-size.ts";
import type { Figure, InlineFigure, Picture } from "../../document/resolved.ts";
import { splitBySteps } from "../../document/steps/figure-states.ts";
import { itemsOf } from "../../scene/items.ts";
import type { Scene } from "../../scene/scene.ts";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { widthInEms } from "../../scene/text-size.ts";
import type { ImageFile } from "../images.ts";
import { isUnsized, SIZE_ON_PAPER } from "../sizing/figures.ts";
import type { Context } from "./context.ts";
import { array, atSteps, call, embed, length, named } from "./syntax.ts";
import { quote } from "./text.ts";

/** In ems: wider than any line. */
const UNLIMITED = 1000;

function sizeArguments({ width, height }: Size, { sizedClaim }: Context): string[] {
  return named({
    width: width && length(width),
    height: height && length(height),
    claim: (width || height) && sizedClaim,
  });
}

const shapeOf = ({ width, height }: Scene, ems: number): string =>
  array([ems, (ems * height) / (width || 1)].map((side) => `${decimal(Math.min(side, 1e6))}em`));

function linksOf(scene: Scene): string | undefined {
  const { width, height } = scene;
  const areas = linkAreas(scene).map(({ url, bounds: [left, bottom, right, top] }) => {
    const shares = [left / width, 1 - top / height, (right - left) / width, (top - bottom) / height];
    return array([quote(url), ...shares.map((share) => `${decimal(share * 100)}%`)]);
  });
  return areas.length > 0 ? array(areas) : undefined;
}

/** Without a description, a reader is at least told the figure's words. */
function altOf(scene: Scene, given: string | undefined): string {
  const words = (): string[] => [...itemsOf(scene)].flatMap((item) => (item.kind === "text" ? item.text : []));
  return quote(given || words().slice(0, 40).join(", ") || "Figure");
}

function drawn(
  scene: Scene,
  ems: number,
  alt: string | undefined,
  sizes: string[],
  { job }: Context,
  where = "s",
): string {
  const page = scene.width > 0 && scene.height > 0 ? String(job.figures.pageOf(scene)) : "none";
  return call(
    "lit-figure",
    where,
    page,
    shapeOf(scene, ems),
    named({ alt: altOf(scene, alt), links: linksOf(scene) }),
    sizes,
  );
}

export function writeFigure(figure: Figure, context: Context): string {
  const pictures = splitBySteps(figure);
  const [first] = pictures;
  if (!first) return "";
  const ems = widthInEms(pictures.map(({ scene }) => scene));
  const isFree = !context.job.isDeck && ems === undefined && isUnsized(figure);
  const sizes = sizeArguments(isFree ? SIZE_ON_PAPER : figure, context);
  const write = ({ scene }: Picture): string => drawn(scene, ems ?? UNLIMITED, figure.alt, sizes, context);
  const choices = pictures.map((picture) => `if ${atSteps(picture.steps)} { ${write(picture)} }`);
  const chosen =
    atSteps(first.steps) === "true" ? write(first) : `${choices.join(" else ")} else { hide(${write(first)}) }`;
  return embed(`lit-centred(lit-measured(s, s => ${chosen}))`);
}

export function writeInlineFigure(figure: InlineFigure, context: Context): string {
  const scene = sceneAtStep(figure.scene);
  const ems = widthInEms([scene]) ?? (scene.width / scene.height || 0);
  return embed(`lit-symbol(${drawn(scene, ems, undefined, [], context, "s + (cap: s.height / 2)")})`);
}

/** The arguments by which Typst reads an image. */
export function sourceOf({ path, extension, bytes }: ImageFile, { fonts }: Context["job"]): string[] {
  fonts.needsSystem ||= extension === "svg" && /<(\w+:)?text\b/.test(Buffer.from(bytes).toString("latin1"));
  return [quote(path), `format: ${quote(extension)}`];
}

/** Nothing if Typst cannot show the image. */
export function writeImage(image: Image, context: Context): string | undefined {
  const { job } = context;
  const file = job.images.get(image);
  if (!file) return undefined;
  const size = imageSizeOf(image, undefined, (reason) => job.warn(reason, image));
  const natural = file.width === undefined ? image.scale : `${decimal(file.width * (image.scale ?? 1))}pt`;
  const more = named({ alt: image.alt ? quote(image.alt) : undefined, natural });
  return job.mark(image) + embed(call("lit-image", "s", sourceOf(file, job), more, sizeArguments(size, context)));
}
