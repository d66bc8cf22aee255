import type { Nodes } from "mdast";
import type { Chunk } from "./syntax.ts";

export const isStringDiagram = (node: Nodes): node is Chunk =>
  node.type === "chunk" && node.language === "tikzsd" && !node.options.ignore;

export const isDotDiagram = (node: Nodes): node is Chunk =>
  node.type === "chunk" && /^(dot|graphviz)$/.test(node.language) && !!node.options.diagram && !node.options.ignore;

export function showsSource(chunk: Chunk): boolean {
  const { hide, diagram, echo, ignore } = chunk.options;
  return !hide && Boolean(echo || ignore || !(diagram || isStringDiagram(chunk)));
}

/** A chunk that leaves nothing on the page must not open a frame, or decide the slide level. */
export function isInvisible(node: Nodes): boolean {
  return (
    node.type === "chunk" && (node.isOffPage || (!showsSource(node) && !node.results?.scenes && !node.results?.printed))
  );
}
