import type { Nodes, Root } from "mdast";
import { proseOf } from "../../document/metadata.ts";
import { isProgramChunk } from "../../document/settings/chunk-options.ts";
import type { Chunk, Expression } from "../../document/syntax.ts";
import { childrenOf } from "../../document/tree.ts";

/** Something in a document that runs. */
export type Piece = Chunk | Expression;

export const isFigure = (piece: Piece): boolean => piece.type === "chunk" && Boolean(piece.options.diagram);
export const showsOutput = (piece: Piece): boolean => piece.type === "chunk" && Boolean(piece.options.output);
/** Figures and inline expressions have a value, and a scope of their own. Other chunks make up the module. */
export const hasValue = (piece: Piece): boolean => piece.type === "expression" || isFigure(piece);

/** The front matter's prose, in nodes of its own whose children are the very same arrays. */
export function frontMatterProse(tree: Root): Nodes[] {
  return proseOf(tree.data?.metadata).map((children) => ({ type: "root", children }));
}

/** Every chunk, in any language, and every inline expression, in the order in which they would run. */
export function codeInOrder(tree: Root): Piece[] {
  const found: Piece[] = [];
  const collect = (node: Nodes): void => {
    if (node.type === "chunk" || node.type === "expression") found.push(node);
    for (const child of (node.type === "chunk" && node.caption) || childrenOf(node)) collect(child);
  };
  // The title stands first, but can only use the program's names once they exist.
  for (const node of [tree, ...frontMatterProse(tree)]) collect(node);
  const rank = (piece: Piece): number => (piece.type === "chunk" ? piece.options.top : undefined) ?? Number.MAX_VALUE;
  return found.sort((a, b) => rank(a) - rank(b));
}

export function piecesOf(tree: Root): Piece[] {
  return codeInOrder(tree).filter((piece) => piece.type === "expression" || isProgramChunk(piece));
}
