import { lines, optionList } from "../context.ts";
import type { TexJob } from "../job.ts";
import { hasColouredLinks } from "./links.ts";

/** The first lines of a document. `own` are the options that its keys stand for. */
export function documentClass(name: string, { settings, setUp }: TexJob, own: (string | false | undefined)[]): string {
  const { fontsize, classoption, hyperrefoptions } = settings;
  const options = [...own, fontsize && `${fontsize}pt`, ...classoption].filter((option) => typeof option === "string");
  // These packages are loaded before the author's turn, when options for them would clash.
  const early = setUp.tex.matchAll(
    /\\(?:usepackage|RequirePackage)\s*\[([^\]#\\]*)\]\s*\{(xcolor|hyperref|graphicx|amsmath|url)\}/g,
  );
  return lines(
    "% Written by lit-diagrams. Change the source, not this file.",
    hyperrefoptions.length > 0 && `\\PassOptionsToPackage{${hyperrefoptions}}{hyperref}`,
    "\\PassOptionsToPackage{hyphens}{url}",
    hasColouredLinks(settings) && "\\PassOptionsToPackage{dvipsnames,svgnames,x11names}{xcolor}",
    ...Array.from(early, ([, given, name]) => `\\PassOptionsToPackage{${given}}{${name}}`),
    `\\documentclass${optionList(options)}{${name}}`,
  );
}
