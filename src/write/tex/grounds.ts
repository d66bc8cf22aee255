// The colours and the picture of one slide.
import { DESIGNS } from "../../document/looks/designs.ts";
import type { Ground } from "../../document/looks/grounds.ts";
import { namedColours, type Palette } from "../../document/looks/palette.ts";
import { themeOf } from "../../document/theme.ts";
import { lines } from "./context.ts";
import type { TexJob } from "./job.ts";

export function defineColours(palette: Palette, base?: Palette): string {
  const colours = namedColours(palette, base).map(([name, hex]) => `${name}=${hex}`);
  return colours.length > 0 ? `\\litcolours{${colours.join(",")}}` : "";
}

/** Whether all of beamer's colours are defined by ours, so that changing ours is enough. */
const hasOwnColours = ({ metadata, options, setUp }: TexJob): boolean =>
  !themeOf(metadata).isAuthors && !options.fragment && !setUp.tex.includes("\\setbeamercolor");

/** What gives the next slide its background. `standout` says who colours a frame that is marked so. */
export function groundOf(ground: Ground | undefined, job: TexJob, standout?: "ours" | "theme's"): string {
  const { palette, isNamed, picture } = ground ?? {};
  const include = job.images.get(picture ?? "");
  const hidesPicture = isNamed && job.settings["background-image"].length > 0;
  return lines(
    palette && coloursOf(palette, job, standout),
    include ? `\\litbackground{${include()}}` : hidesPicture && "\\setbeamertemplate{background}{}",
  );
}

function coloursOf(palette: Palette, job: TexJob, standout: "ours" | "theme's" | undefined): string {
  const { design, palette: usual } = themeOf(job.metadata);
  const { paper } = palette.colours;
  const isOwn = hasOwnColours(job);
  // What does not change stays as the author's preamble may have defined it.
  const colours = defineColours(palette, isOwn ? usual : undefined);
  if (standout === "theme's") return colours;
  const ground = standout && design === DESIGNS.default ? "\\litstandout" : `\\litground{${paper}}`;
  return ground + colours + (isOwn ? "\\litrecolour" : "\\litreadable");
}
