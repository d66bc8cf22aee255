import type { PhrasingContent, RootContent } from "mdast";
import type { CodeStyle } from "./code-styles.ts";
import type { Format } from "./settings/formats.ts";
import { defaultSettings, type Resolved } from "./settings/resolve.ts";
import type { Flow } from "./syntax.ts";
import type { Template } from "./template/syntax.ts";
import { TexSetUp } from "./tex-macros/set-up.ts";

/** A template's variable before a writer has spelt it. Text is raw; `prose` was Markdown. */
export type Variable = string | boolean | Variable[] | Prose | Map<string, Variable>;

export interface Prose {
  prose: RootContent[];
}

/** The front matter, with what the command line adds to it. */
export interface Metadata extends Resolved {
  /** The format that is being written. */
  format: Format;
  /** Every key as plain data, with the value that YAML gives it. This is for the author's program, not for writers. */
  values: Record<string, unknown>;
  /** The keys that hold prose, read as Markdown. */
  title?: PhrasingContent[];
  subtitle?: PhrasingContent[];
  date?: PhrasingContent[];
  footer?: PhrasingContent[];
  authors: PhrasingContent[][];
  institutes: PhrasingContent[][];
  abstract?: Flow[];
  setUp: TexSetUp;
  /** Absent for our own. */
  codeStyle?: CodeStyle | undefined;
  /** The author's template, with the values of the keys that it names, and the prose among those. */
  template?: (Template & { variables: Map<string, Variable>; prose: Prose[] }) | undefined;
}

export const emptyMetadata = (): Metadata => ({
  format: "beamer",
  values: {},
  settings: defaultSettings(),
  places: {},
  authors: [],
  institutes: [],
  setUp: new TexSetUp(),
});

/** Each piece of prose in the front matter, as the very array that holds it. */
export function proseOf(metadata: Metadata | undefined): RootContent[][] {
  const { title, subtitle, date, authors = [], institutes = [], abstract, footer, template } = metadata ?? {};
  const variables = template?.prose.map(({ prose }) => prose) ?? [];
  return [title, subtitle, ...authors, ...institutes, date, abstract, footer, ...variables].filter(
    (part) => part !== undefined,
  );
}
