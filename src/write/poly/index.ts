import type { VFile } from "vfile";
import type { Metadata } from "../../document/metadata.ts";
import type { Listing } from "../../document/resolved.ts";
import type { TexJob } from "../tex/job.ts";
import { alignBlocks, fitsPoly, needsColours } from "./block.ts";
import { Formats, languageNamed } from "./formats.ts";
import { polyMacros } from "./macros/index.ts";
import { Typesetter } from "./typeset.ts";

export interface PolyListings {
  preamble: string;
  /** Gives nothing, and warns, if the listing has to be set as plain code. */
  write(listing: Listing): string | undefined;
}

/** What sets a listing, unless that cannot be done in poly. */
export function typesetterFor(
  listing: Listing,
  formats: Formats,
  job: TexJob,
  isLatex: boolean,
): Typesetter | undefined {
  const language = languageNamed(listing.language);
  if (!language) job.warn("poly knows Haskell and TypeScript, so this is set as plain code", listing);
  if (!language || !fitsPoly(listing, job)) return undefined;
  if (needsColours(listing)) job.needs.add("listings");
  return new Typesetter(language, formats, job, job.placeOf(listing), isLatex);
}

export const codeOf = ({ lines }: Listing): string => lines.map(({ text }) => text).join("\n");

/** For Markdown, whose substitutions are under `poly` in the front matter. */
export function polyListings(job: TexJob): PolyListings {
  const formats = frontMatterFormats(job.metadata, job.file);
  return {
    preamble: polyMacros(),
    write(listing) {
      const typesetter = typesetterFor(listing, formats, job, false);
      if (!typesetter) return undefined;
      const block = { listing, lines: typesetter.lines(codeOf(listing)) };
      const { separation, latency } = formats;
      return typesetter.substitute(
        "code",
        alignBlocks([block], { separation, latency, alignments: new Map() }, job)[0],
      );
    },
  };
}

/** A map from tokens to TeX, or a list of what would follow `%format`, or both in turn. */
export function frontMatterFormats({ settings, places }: Metadata, file: VFile): Formats {
  const formats = new Formats(file);
  const definitions = [settings.poly ?? []].flat().flatMap((entry: unknown): string[] => {
    if (typeof entry !== "object" || entry === null) return String(entry).split("\n");
    return Object.entries(entry).map(([head, body]) => {
      if (body === null) return head;
      return String(body).includes('"') ? `${head} = ${body}` : `${head} = "${String(body).replaceAll("'", "''")}"`;
    });
  });
  for (const definition of definitions) {
    const value = definition.replace(/^\s*%format\b/, "").trim();
    if (value && places.poly) formats.obey({ name: "format", value, language: "haskell" }, places.poly);
  }
  return formats;
}
