import { lines } from "../context.ts";
import type { TexJob } from "../job.ts";
import { restyledCodeSettings } from "../restyled-code.ts";
import { citationPackage, countsOnCitationPackage } from "./bibliography.ts";
import { impliedSettings, searchSettings } from "./implied.ts";
import { included } from "./includes.ts";
import { languageSettings } from "./language.ts";
import { linkSettings } from "./links.ts";

/** The author's own preamble, between what it counts on and what has to follow it. */
export const authorsPreamble = (job: TexJob): string =>
  lines(
    impliedSettings(job),
    included(job, "header-includes"),
    ...job.definitions.preamble.values(),
    searchSettings(job),
  );

/** What decks and articles have after their look. Call this after the body has been written. */
export function closingSettings(job: TexJob, linkColour: string | undefined): string {
  // Hyperref's own bookmarks take a second run.
  const hasSections = job.tree.children.some((node) => node.type === "heading");
  const isCountedOn = countsOnCitationPackage(job);
  return lines(
    languageSettings(job),
    linkSettings(job, linkColour),
    restyledCodeSettings(job),
    isCountedOn && citationPackage(job),
    authorsPreamble(job),
    !isCountedOn && citationPackage(job),
    hasSections && "\\IfFileExists{bookmark.sty}{\\usepackage{bookmark}}{}",
    job.needs.has("characters") && "\\litcharacters",
  );
}
