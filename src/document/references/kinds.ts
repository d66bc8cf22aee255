// What can be numbered, and how an id says which it is.

const THEOREMS = ["thm", "lem", "cor", "prp", "cnj", "def", "exm", "exr", "sol", "rem"] as const;
const FLOATS = ["fig", "tbl", "lst"] as const;
/** Each with the callout that it is named after. */
export const CALLOUTS = { nte: "note", tip: "tip", imp: "important", wrn: "warning", cau: "caution" } as const;

/** What has a caption. */
export type FloatKind = (typeof FLOATS)[number];
export type Kind = FloatKind | "eq" | "sec" | (typeof THEOREMS)[number] | CalloutLabel;
type CalloutLabel = keyof typeof CALLOUTS;

export const KINDS: readonly Kind[] = [
  ...FLOATS,
  "eq",
  "sec",
  ...THEOREMS,
  ...(Object.keys(CALLOUTS) as CalloutLabel[]),
];

const LABEL = new RegExp(`^(${KINDS.join("|")})[-:].`);

/** The kind of a label: an id such as Quarto's `fig-x` or pandoc-crossref's `fig:x`. */
export const kindOf = (id: string | undefined): Kind | undefined => LABEL.exec(id ?? "")?.[1] as Kind | undefined;

export const isFloatKind = (kind: Kind | undefined): kind is FloatKind => FLOATS.includes(kind as never);
export const isTheoremKind = (kind: Kind | undefined): kind is Kind => THEOREMS.includes(kind as never);
export const isCalloutLabel = (kind: Kind | undefined): kind is CalloutLabel => Object.hasOwn(CALLOUTS, kind ?? "");
