import type { Chunk } from "../../document/syntax.ts";

/** The Haskell report fixes this, and layout depends on it. */
const HASKELL_TAB_STOP = 8;

export function withHaskellTabs(chunk: Chunk): Chunk {
  if (chunk.language !== "haskell") return chunk;
  const expand = (line: string): string =>
    line
      .split("\t")
      .reduce((done, next) => done + " ".repeat(HASKELL_TAB_STOP - (done.length % HASKELL_TAB_STOP)) + next);
  return { ...chunk, value: chunk.value.replace(/.+/g, expand) };
}
