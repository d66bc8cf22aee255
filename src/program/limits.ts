// These hold for a document's program, and for GHCi.

export const DEFAULT_TIMEOUT_SECONDS = 120;
/** In characters. */
export const MOST_PRINTED = 10_000_000;
