// When it bundles, esbuild turns top-level `const`, `let` and `class` into `var`. A name used before its chunk
// would then be undefined instead of an error. So such declarations carry a comment that esbuild keeps, and get
// their keyword back afterwards. `let` is as long as `var`, which leaves the source map right.

export const LEXICAL_MARK = "/*!lit-diagrams:lexical*/";

export const restoreLexical = (bundle: string): string =>
  bundle.replaceAll(`${LEXICAL_MARK}\nvar `, `${LEXICAL_MARK}\nlet `);
