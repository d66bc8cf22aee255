import type { Nodes } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { backgroundOpacity, backgroundOption } from "../backgrounds.ts";
import { REVEAL_PIXELS } from "../sizing/paper.ts";
import { sourceOf } from "./figures.ts";
import type { TypstJob } from "./job.ts";
import { array, call, named } from "./syntax.ts";

const LARGEST_PERCENTAGE = 1000;

/** A function of `s` that draws a picture behind a slide: over all of it, unless the slide says otherwise. */
export function backdrop(name: string | undefined, job: TypstJob, slide?: Nodes): string | undefined {
  const file = job.images.get(name ?? "");
  return file && call("lit-backdrop.with", call("image.with", sourceOf(file, job)), slide ? placing(slide) : []);
}

/** CSS's position, as the percentages of the spare room that are left of the picture and above it. */
function sharesOf(position: string): number[] {
  const words = position.split(/\s+/);
  return [
    ["left", "right"],
    ["top", "bottom"],
  ].map(([start = "", end = ""], axis) => {
    if (words.includes(start) || words.includes(end)) return words.includes(start) ? 0 : 100;
    return Number(/^(\d{1,3}(?:\.\d+)?)%$/.exec(words[axis] ?? "")?.[1] ?? 50);
  });
}

function placing(slide: Nodes): string[] {
  const [size = "", position = ""] = [backgroundOption(slide, "size"), backgroundOption(slide, "position")];
  const sides = [REVEAL_PIXELS.width, REVEAL_PIXELS.height].map((whole, axis) => {
    const [, number, unit] = /^(\d+(?:\.\d+)?)(%|px)$/.exec(size.split(/\s+/)[axis] ?? "") ?? [];
    const percentage = Number(number) * (unit === "px" ? 100 / whole : 1);
    return percentage > 0 ? `${decimal(Math.min(percentage, LARGEST_PERCENTAGE))}%` : "auto";
  });
  return named({
    size: sides.some((side) => side !== "auto") ? array(sides) : size === "contain" && '"contain"',
    at: array(sharesOf(position).map((share) => `${decimal(share)}%`)),
    opacity: `${decimal(backgroundOpacity(slide) * 100)}%`,
  });
}
