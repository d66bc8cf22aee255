import type { Scene } from "../scene/scene.ts";

/** What running a chunk gave. */
export interface ChunkResults {
  printed?: string;
  /** A figure's pictures. */
  scenes?: Scene[];
  /** Whether the figure's value was an array, whose pictures take steps. */
  isSequence?: boolean;
}

declare module "./syntax.ts" {
  interface Chunk {
    results?: ChunkResults;
  }
}
