// What the front matter says about every slide.
import { decimal } from "../../backends/shared/output.ts";
import { hasFooters } from "../../document/frames/margins.ts";
import { parseLength } from "../../document/length.ts";
import { ADVICE_TO_USE_TEX } from "../../document/settings/formats.ts";
import { FITTING } from "../sizing/fitting.ts";
import { paperOf } from "../sizing/paper.ts";
import { slideNumbering } from "../slide-numbers.ts";
import { backdrop } from "./backdrop.ts";
import { sourceOf } from "./figures.ts";
import type { TypstJob } from "./job.ts";
import { array, call, length, named } from "./syntax.ts";

const NUMBERINGS = { none: "none", number: '"1"', "number and count": '"1/1"' };
const USUAL_HEIGHTS = { logo: "8mm", titlegraphic: "30%" };

/** Where `beameroption` puts the speaker's notes. Nothing if they are not shown. */
export function speakerPages({ settings }: TypstJob): string | undefined {
  const option = settings.beameroption.findLast((each) => /^(show|hide) .*notes/.test(each));
  if (!option?.startsWith("show")) return undefined;
  return option.includes("second screen") ? '"beside"' : option.includes("only") ? '"only"' : '"after"';
}

/** A function of `s` that gives the pictures, side by side. */
export function picturesOfKey(key: "logo" | "titlegraphic", job: TypstJob): string | undefined {
  const options = job.settings[`${key}options`].join();
  const side = (name: string): string | undefined => {
    const size = parseLength(new RegExp(`${name}\\s*=([^,]*)`).exec(options)?.[1]?.replace("paper", "text") ?? "");
    return size && length(size);
  };
  const sizes = named({ width: side("width"), height: side("height") });
  const pictures = job.settings[key].flatMap((name) => {
    if (name.startsWith("\\"))
      job.warn(`this ${key} is TeX, which Typst cannot show; ${ADVICE_TO_USE_TEX}`, job.placeOfKey(key));
    const file = job.images.get(name);
    return file
      ? call("lit-image", "s", sourceOf(file, job), sizes.length > 0 ? sizes : `height: ${USUAL_HEIGHTS[key]}`)
      : [];
  });
  return pictures.length > 0 ? `s => ${pictures.join(" + h(0.5em) + ")}` : undefined;
}

/** The values that `slides.typ` reads. */
export function deckValues(job: TypstJob): Record<string, string> {
  const [width, height] = paperOf(job.settings).map((side) => `${decimal(side)}mm`);
  return {
    paper: array(named({ width, height })),
    fitting: array(named(FITTING)),
    logo: picturesOfKey("logo", job) ?? "none",
    background: backdrop(job.settings["background-image"][0], job) ?? "none",
    "has-footers": String(hasFooters(job.tree, job.metadata)),
    numbers: NUMBERINGS[slideNumbering(job.settings)],
    speaker: speakerPages(job) ?? "none",
  };
}
