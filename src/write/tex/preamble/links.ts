// Links and the PDF's properties.
import { readColour } from "../../../document/colours.ts";
import type { Settings } from "../../../document/settings/keys.ts";
import { plainText } from "../../plain-text.ts";
import { escapePdfString } from "../characters.ts";
import { lines } from "../context.ts";
import type { TexJob } from "../job.ts";

const USUAL_COLOURS = { linkcolor: "Maroon", filecolor: "Maroon", citecolor: "Blue", urlcolor: "Blue" };
const COLOUR_KEYS = ["linkcolor", "filecolor", "citecolor", "urlcolor", "toccolor"] as const;

export const hasColouredLinks = (settings: Settings): boolean =>
  settings.colorlinks ?? COLOUR_KEYS.some((key) => settings[key] !== undefined);

/** What xcolor is to call each colour that is given, with definitions of those that only CSS knows. */
export function linkColours({ settings }: TexJob): { names: Partial<Record<string, string>>; definitions: string } {
  const names: Record<string, string> = {};
  const definitions = COLOUR_KEYS.map((key) => {
    const written = settings[key];
    if (written === undefined) return undefined;
    const isName = /^[a-z]+$/i.test(written) && !/^[a-f]{6}$/i.test(written);
    const hex = readColour(written)?.hex;
    names[key] = hex && !isName ? `lit${key}` : written;
    // A name that xcolor or the author defines keeps that meaning.
    return hex && `\\AtBeginDocument{\\providecolor{${names[key]}}{HTML}{${hex}}}`;
  });
  return { names, definitions: lines(...definitions) };
}

/** `usual` is the colour of links unless the front matter says otherwise. */
export function linkSettings(job: TexJob, usual: string | undefined): string {
  const { settings, metadata, setUp } = job;
  const properties = {
    pdftitle: plainText(metadata.title ?? []),
    pdfauthor: metadata.authors.map(plainText).join(", "),
    pdfsubject: settings.subject,
    pdfkeywords: settings.keywords.join(", "),
    pdflang: settings.lang,
    pdfcreator: "lit-diagrams",
  };
  const entries = Object.entries(properties).flatMap(([key, value]) =>
    value ? `${key}={${escapePdfString(value)}}` : [],
  );
  const { names, definitions } = linkColours(job);
  const colours = Object.entries(USUAL_COLOURS).map(([key, name]) => `${key}={${names[key] ?? name}}`);
  const isColoured = hasColouredLinks(settings);
  const isOurs = !isColoured && settings.colorlinks !== false && !/colorlinks|\\renewcommand\{?\\href/.test(setUp.tex);
  return lines(
    definitions,
    `\\hypersetup{${[isColoured ? `colorlinks,${colours}` : "pdfborder={0 0 0}", ...entries].join(",")}}`,
    isOurs && usual && `\\def\\litlink{\\textcolor{${usual}}}`,
    settings.urlstyle && `\\urlstyle{${settings.urlstyle}}`,
  );
}
