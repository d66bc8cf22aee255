import type { Nodes, PhrasingContent, Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../document/messages.ts";
import type { Expression } from "../document/syntax.ts";
import { childrenOf, standingAt } from "../document/tree.ts";
import { isStringDiagram } from "../document/visibility.ts";
import type { Evaluate, EvaluateOptions, Outcome } from "./evaluate.ts";
import { codeInOrder, frontMatterProse, hasValue, type Piece, piecesOf, showsOutput } from "./module/pieces.ts";

export interface SpliceOptions extends EvaluateOptions {
  /** Whether the program may run. If not, placeholders stand where its results would. */
  exec?: boolean;
  evaluate?: Evaluate | undefined;
}

/** Runs the program, if anything needs its results, and puts them on the chunks and in place of the expressions. */
export function spliceResults(options: SpliceOptions): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const scripts = codeInOrder(tree).filter(isStringDiagram);
    if (scripts.length > 0) (await import("./string-figures.ts")).drawStringFigures(scripts, tree, file, options.room);
    const wanted = piecesOf(tree).filter((piece) => hasValue(piece) || showsOutput(piece));
    if (wanted.length === 0) return;
    const outcomes = await outcomesOf(wanted, tree, file, options);
    for (const [piece, { printed, value }] of outcomes) {
      const drawn = value && "scenes" in value ? value : undefined;
      for (const reason of new Set(drawn?.scenes.flatMap((scene) => scene.warnings))) warn(file, reason, piece);
      if (piece.type === "chunk") piece.results = { printed, ...drawn };
    }
    for (const node of [tree, ...frontMatterProse(tree)]) replaceExpressions(node, outcomes);
  };
}

async function outcomesOf(
  wanted: Piece[],
  tree: Root,
  file: VFile,
  options: SpliceOptions,
): Promise<Map<Piece, Outcome>> {
  if (options.exec !== false)
    return (options.evaluate ?? (await import("./evaluate.ts")).evaluate)(tree, file, options);
  const { placeholderFor } = await import("./placeholders.ts");
  return new Map(wanted.map((piece) => [piece, placeholderFor(piece, options.room)]));
}

/** In place, since the front matter's prose is reached through its arrays. */
function replaceExpressions(parent: Nodes, outcomes: Map<Piece, Outcome>): void {
  const children = (parent.type === "chunk" && parent.caption) || childrenOf(parent);
  for (const [index, node] of children.entries()) {
    if (node.type === "expression") children[index] = resultOf(node, outcomes.get(node));
    else replaceExpressions(node, outcomes);
  }
}

function resultOf(expression: Expression, { value = { text: "" } }: Outcome = {}): PhrasingContent {
  const scene = "scenes" in value ? value.scenes[0] : undefined;
  if (scene) return { type: "inlineFigure", scene, ...standingAt(expression) };
  // A blank line in a value must not end the paragraph, in any format.
  const text = "text" in value ? value.text.replace(/\s*[\r\n]\s*/g, " ") : "";
  return { type: "text", value: text, ...standingAt(expression) };
}
