import type { Element } from "hast";
import { decimal } from "../../../backends/shared/output.ts";
import type { Size } from "../../../document/image-size.ts";
import type { Length } from "../../../document/length.ts";
import type { Figure, InlineFigure } from "../../../document/resolved.ts";
import { splitBySteps } from "../../../document/steps/figure-states.ts";
import type { Scene } from "../../../scene/scene.ts";
import { sceneAtStep } from "../../../scene/scene-steps.ts";
import { formatSteps } from "../../../scene/steps.ts";
import { widthInEms } from "../../../scene/text-size.ts";
import { screenScale } from "../../screen-size.ts";
import type { Context } from "../context.ts";
import { h, raw } from "../hast.ts";
import { isAnimated } from "../motion/index.ts";
import { runsCode } from "./attributes.ts";
import { rememberedSvg } from "./remembered-svg.ts";

/** The size of the body's type in beamer, and of a CSS em on paper, in big points. */
const DECK_EM = 10.96;
const PAGE_EM = 12;

/** The variables from which the stylesheets size a picture. `natural` is its width if it asks for no size. */
export function sizeStyle({ width, height }: Size, ratio: number, natural: string, { isDeck }: Context): string {
  const length = ({ unit, value }: Length, whole: string): string =>
    unit === "share"
      ? `${decimal(Math.min(1, value))} * ${whole}`
      : `${decimal(value / (isDeck ? DECK_EM : PAGE_EM))}em`;
  const limits = [
    width && length(width, "100%"),
    height && `${length(height, "var(--lit-text-height, 100vh)")} * var(--lit-ratio)`,
  ].filter(Boolean);
  return `--lit-ratio:${decimal(ratio || 1, 6)};--lit-width:${limits.length > 0 ? `min(${limits})` : natural}`;
}

export function convertFigure(figure: Figure, context: Context): Element | undefined {
  const history = context.isDeck ? undefined : figure.history;
  const pictures =
    history?.map((scene, at) => ({ scene, steps: [{ from: at + 1, to: at + 1 }] })) ?? splitBySteps(figure);
  const scenes = pictures.map(({ scene }) => scene);
  const [first] = scenes;
  if (!first) return undefined;
  const ratio = first.width / first.height;
  const drawn = scenes.map((scene, index) => {
    const steps = formatSteps(pictures[index]?.steps ?? []);
    const when = context.isDeck
      ? { dataOnly: steps === "1-" ? undefined : steps }
      : { hidden: index < scenes.length - 1 };
    return h("div.lit-picture", when, raw(svgOf(scene, figure.alt, context.nextId())));
  });
  const moves = isAnimated(figure) || (figure.morph && pictures.length > 1);
  // Only one frame shows at a time, so all can have the same ids.
  const filmId = moves ? context.nextId() : "";
  const films =
    moves && context.motion?.filmsOf(figure, pictures, context.file, (scene) => svgOf(scene, undefined, filmId));
  const ems = widthInEms(scenes);
  const natural = context.isDeck ? ems : (first.width * screenScale(figure, first)) / 16;
  // A page has no height to take a share of, but the canvas was made for that share of a screen.
  const size = context.isDeck || figure.height?.unit !== "share" ? figure : { width: figure.width };
  const style = sizeStyle(size, ratio, natural === undefined ? "100%" : `${decimal(natural)}em`, context);
  const className = !context.isDeck && scenes.length > 1 ? ["lit-stepped"] : [];
  return h("div.lit-figure", { id: figure.id, className }, h("div.lit-canvas", { style }, drawn, films));
}

export function convertInlineFigure(figure: InlineFigure, context: Context): Element {
  const scene = sceneAtStep(figure.scene);
  const ems = widthInEms([scene]) ?? (scene.width / scene.height || 0);
  return h(
    "span.lit-inline-figure",
    { style: `width:${decimal(ems)}em` },
    raw(svgOf(scene, undefined, context.nextId())),
  );
}

/** Ids are never shared between pictures: a gradient that is defined in a hidden one does not paint. */
function svgOf(scene: Scene, title: string | undefined, idPrefix: string): string {
  const svg = rememberedSvg(scene, { title, inline: true, idPrefix });
  return svg.replace(/<a href="([^"]*)">/g, (tag, url) => (runsCode(url.replaceAll("&#10;", "")) ? "<a>" : tag));
}
