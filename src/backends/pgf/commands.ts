import type { Bounds } from "../../geometry/bounds.ts";
import type { Colour, Matrix, Scene, Stroke } from "../../scene/scene.ts";
import { linkAreas } from "../shared/bounds.ts";
import { plainDashes } from "../shared/dashes.ts";
import { decimal, decimalsFor, type PathSyntax } from "../shared/output.ts";

/** PGF's quick commands skip its maths parser, transformations and bounding box, which is most of its work. */
export const PGF_PATHS: PathSyntax = {
  M: ["\\pgfpathqmoveto{", "bp}\n"],
  L: ["\\pgfpathqlineto{", "bp}\n"],
  C: ["\\pgfpathqcurveto{", "bp}\n"],
  Z: "\\pgfpathclose\n",
  between: "bp}{",
};

export const BEGIN_SCOPE = "\\begin{pgfscope}\n";
export const END_SCOPE = "\\end{pgfscope}\n";

const CAPS = { butt: "\\pgfsetbuttcap\n", round: "\\pgfsetroundcap\n", square: "\\pgfsetrectcap\n" };
const JOINS = { miter: "\\pgfsetmiterjoin\n", round: "\\pgfsetroundjoin\n", bevel: "\\pgfsetbeveljoin\n" };

const length = (value: number): string => `{${decimal(value)}bp}`;
export const point = (x: number, y: number): string => `{\\pgfqpoint${length(x)}${length(y)}}`;
export const channels = ({ red, green, blue }: Colour): string[] => [red, green, blue].map((c) => decimal(c, 3));

/** Straight to the driver, since `\definecolor` costs as much as several shapes. */
export function setColour(use: "fill" | "stroke", colour: Colour): string {
  return `\\csname pgfsys@color@rgb@${use}\\endcsname{${channels(colour).join("}{")}}\n`;
}

export const setOpacity = (use: "fill" | "stroke", alpha: number): string =>
  `\\pgfset${use}opacity{${decimal(alpha, 3)}}\n`;

export function lineSettings(stroke: Stroke): Record<string, string> {
  const { width, cap, join, miterLimit } = stroke;
  const { lengths, phase } = plainDashes(stroke);
  return {
    width: `\\pgfsetlinewidth${length(Math.max(width, 0.0001))}\n`,
    cap: CAPS[cap],
    join: JOINS[join],
    miterLimit: `\\pgfsetmiterlimit{${decimal(Math.max(1, miterLimit))}}\n`,
    dashes: `\\pgfsetdash{${lengths.map(length).join("")}}${length(phase)}\n`,
  };
}

/** Sets a TeX box with its reference point at the origin of `matrix`. */
export function placeBox([a, b, c, d, x, y]: Matrix, content: string): string {
  const linear = [a, b, c, d].map((entry) => `{${decimal(entry, 5)}}`).join("");
  return `{\\pgftransformcm${linear}${point(x, y)}\n\\pgftext[left,base]{%\n${content}}}\n`;
}

/** Viewers round a clip to whole pixels, which could hide a thin line on the very edge of the canvas. */
const BLEED = 0.5;

/** A picture whose box is exactly the canvas, with nothing showing more than `BLEED` outside it. */
export function picture(scene: Scene, body: string): string {
  const [width, height] = [scene.width, scene.height].map((side) => Number(decimal(side, decimalsFor(scene))));
  const canvas = `\\pgfpathrectangle{\\pgfpointorigin}${point(width!, height!)}\n\\pgfusepath{use as bounding box}\n`;
  const shown = point(-BLEED, -BLEED) + point(width! + 2 * BLEED, height! + 2 * BLEED);
  const clip = `\\pgfpathrectangle${shown}\n\\pgfusepath{clip}\n`;
  return `\\begin{pgfpicture}\n${canvas}${clip}${body}\\end{pgfpicture}`;
}

/** Links lie over the finished picture, since TeX allows none inside a transparency group. They need hyperref. */
export function links(scene: Scene): string {
  const link = (url: string, [left, bottom, right, top]: Bounds): string => {
    const area = `\\vbox to${decimal(top - bottom)}bp{\\vss\\hbox to${decimal(right - left)}bp{\\hss}}`;
    const target = url.replace(/[#%&]/g, "\\$&");
    return placeBox([1, 0, 0, 1, left, bottom], `\\ifdefined\\href\\href{${target}}{%\n${area}}\\fi`);
  };
  return linkAreas(scene)
    .map(({ url, bounds }) => link(url, bounds))
    .join("");
}
