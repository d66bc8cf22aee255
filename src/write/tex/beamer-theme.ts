import { lines } from "./context.ts";
import type { Job } from "./job.ts";
import blocks from "./macros/beamer-blocks.tex?raw";
import colours from "./macros/beamer-colours.tex?raw";
import look from "./macros/beamer-look.tex?raw";
import themed from "./macros/beamer-themed.tex?raw";
import { withInternals } from "./preamble.ts";

const THEME_KINDS = ["", "color", "font", "inner", "outer"];

/** Whether the author names a theme of one of these kinds, in a variable or in TeX. */
function names({ variables }: Job, ...kinds: string[]): boolean {
  const tex = variables.rawTex("header-includes");
  return kinds.some((kind) => variables.text(`${kind}theme`) !== undefined || tex.includes(`\\use${kind}theme`));
}

export const hasOwnLook = (job: Job): boolean => !names(job, "", "inner", "outer");

/** Our look, as far as the author has not chosen another, and then what the author has chosen. */
export function writeTheme(job: Job): string {
  const { variables } = job;
  const own = hasOwnLook(job) ? (names(job, "color") ? look : colours + look + blocks) : themed;
  const chosen = THEME_KINDS.map((kind) =>
    variables.with(`${kind}theme`, (name) => {
      const use = `\\use${kind}theme${variables.options(`${kind}themeoptions`)}{${name}}`;
      const mark = job.origins.mark(job.metadata.places[`${kind}theme`]);
      return `${mark}\\litiftheme{${kind}theme${name}}{${use}}`;
    }),
  );
  const navigation = variables.text("navigation") ?? "";
  return lines(
    withInternals(own),
    hasOwnLook(job) && "\\usefonttheme[onlymath]{serif}",
    `\\beamertemplatenavigationsymbols${/^(frame|vertical|horizontal)$/.test(navigation) ? navigation : "empty"}`,
    ...chosen,
    job.origins.mark(undefined) + (variables.text("mainfont") ? "\\ifPDFTeX\\else\\usefonttheme{serif}\\fi" : "%"),
  );
}
