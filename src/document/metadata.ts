import type { PhrasingContent } from "mdast";
import type { Place } from "./place.ts";
import type { Flow } from "./syntax.ts";

/** The front matter. */
export interface Metadata {
  /** Every key as plain data, with the value that YAML gives it. */
  values: Record<string, unknown>;
  /** Where each key stands. */
  places: Record<string, Place>;
  /** The keys that hold prose, read as Markdown. */
  title?: PhrasingContent[];
  subtitle?: PhrasingContent[];
  date?: PhrasingContent[];
  authors: PhrasingContent[][];
  institutes: PhrasingContent[][];
  abstract?: Flow[];
}

export const emptyMetadata = (): Metadata => ({ values: {}, places: {}, authors: [], institutes: [] });
