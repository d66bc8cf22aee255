/** What the readers accept. Each limit is far above real use; past it a document is refused before it gets slow. */
export const LIMITS = {
  /** In one file, and in all that a document includes. */
  bytes: 16 * 2 ** 20,
  /** Quotes and lists in one another; likewise divs, brackets and included files. */
  nesting: 64,
  /** Nodes in one another, of any kinds. Later stages may recurse this deep. */
  treeDepth: 300,
  includes: 10_000,
  /** In a document with all that it includes. A sign is whatever could start a piece of markup. */
  lines: 200_000,
  signs: 500_000,
  /** In one list, quote, table or block of code, all of which the parser holds at once. */
  blockLines: 20_000,
  blockSigns: 100_000,
  /** In one table. */
  cells: 100_000,
  /** Of inline syntax in one paragraph. */
  marks: 10_000,
  /** `*`, `_` and `~` in one paragraph: matching them takes quadratic time. */
  emphasisMarks: 2_000,
} as const;

export const SIZE_LIMIT_TEXT = `${LIMITS.bytes / 2 ** 20} MB`;
export const TOO_MANY_INCLUDES = `too much is included: the limits are ${LIMITS.includes} files and ${SIZE_LIMIT_TEXT} in all`;
