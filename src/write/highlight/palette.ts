/** The colour of each kind of token, for a light background. */
export const TOKEN_COLOURS = {
  keyword: "#7B35A8",
  type: "#0B7285",
  function: "#1F5FAE",
  string: "#2B7A3D",
  constant: "#B3500E",
  comment: "#6B7683",
  meta: "#8A6116",
  removed: "#B4323A",
} as const;

export type TokenKind = keyof typeof TOKEN_COLOURS;

/** By highlight.js's scopes. Within any other scope, text has the kind of what surrounds it. */
const SCOPES: Record<TokenKind, string[]> = {
  keyword: ["keyword", "doctag", "name", "selector-tag", "template-tag"],
  type: ["type", "built_in", "class_", "selector-class", "selector-id"],
  function: ["title", "section", "attr", "attribute", "link"],
  string: ["string", "regexp", "addition", "code"],
  constant: ["number", "literal", "symbol", "bullet", "variable", "template-variable"],
  comment: ["comment", "quote"],
  meta: ["meta", "selector-pseudo", "selector-attr"],
  removed: ["deletion"],
};

export function kindOfScopes(scopes: string[], surrounding: TokenKind | undefined): TokenKind | undefined {
  // What a string interpolates is code again.
  if (scopes.includes("subst")) return undefined;
  const kinds = Object.keys(SCOPES) as TokenKind[];
  return kinds.find((kind) => SCOPES[kind].some((scope) => scopes.includes(scope))) ?? surrounding;
}
