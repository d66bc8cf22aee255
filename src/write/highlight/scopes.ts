import type { TokenKind } from "../../document/code-styles.ts";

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
