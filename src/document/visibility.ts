import type { Nodes } from "mdast";
import type { Chunk } from "./syntax.ts";

export const showsSource = ({ options }: Chunk): boolean =>
  !options.hide && (!options.diagram || Boolean(options.echo || options.ignore));

/** A chunk that leaves nothing on the page must not open a frame, or decide the slide level. */
export function isInvisible(node: Nodes): boolean {
  return node.type === "chunk" && !showsSource(node) && !node.results?.scenes && !node.results?.printed;
}
