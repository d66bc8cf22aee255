import type { Nodes, PhrasingContent, Root } from "mdast";
import type { VFile } from "vfile";
import { ByPlace } from "../document/by-place.ts";
import { warn } from "../document/messages.ts";
import type { Chunk, Expression } from "../document/syntax.ts";
import { childrenOf, standingAt } from "../document/tree.ts";
import { isDotDiagram, isStringDiagram } from "../document/visibility.ts";
import type { Evaluate, EvaluateOptions, Outcome } from "./evaluate.ts";
import { codeInOrder, frontMatterProse, hasValue, type Piece, piecesOf, showsOutput } from "./module/pieces.ts";

export interface SpliceOptions extends EvaluateOptions {
  /** Whether the program may run. If not, placeholders stand where its results would. */
  exec?: boolean;
  /** Reads the document again, with what chunks printed as Markdown. Without this, that is left as their output. */
  readAgain?: ((printed: ByPlace<string>) => Promise<Root>) | undefined;
  evaluate?: Evaluate | undefined;
}

const printsMarkdown = (piece: Piece): boolean => piece.type === "chunk" && piece.options.output === "markdown";

/** Runs the program, if anything needs its results, and puts them on the chunks and in place of the expressions. */
export function spliceResults(options: SpliceOptions): (tree: Root, file: VFile) => Promise<Root> {
  return async (first, file) => {
    const wanted = piecesOf(first).filter((piece) => hasValue(piece) || showsOutput(piece));
    const ran = wanted.length > 0 ? await outcomesOf(wanted, first, file, options) : new Map<Piece, Outcome>();
    const { tree, outcomes } = await withPrinted(first, ran, options);
    const scripts = codeInOrder(tree).filter(isStringDiagram);
    if (scripts.length > 0) (await import("./string-figures.ts")).drawStringFigures(scripts, tree, file, options.room);
    const graphs = codeInOrder(tree).filter(isDotDiagram);
    if (graphs.length > 0) await (await import("./dot/dot-figures.ts")).drawDotFigures(graphs, file, options);
    if (wanted.length === 0) return tree;
    for (const [piece, { printed, value }] of outcomes) {
      const drawn = value && "scenes" in value ? value : undefined;
      for (const reason of new Set(drawn?.scenes.flatMap((scene) => scene.warnings))) warn(file, reason, piece);
      if (piece.type === "chunk") piece.results = { printed, ...drawn };
    }
    for (const node of [tree, ...frontMatterProse(tree)]) replaceExpressions(node, outcomes);
    return tree;
  };
}

/** The tree that has the printed Markdown in it, and the outcomes by that tree's pieces. */
async function withPrinted(
  tree: Root,
  outcomes: Map<Piece, Outcome>,
  { readAgain }: SpliceOptions,
): Promise<{ tree: Root; outcomes: Map<Piece, Outcome> }> {
  const printers = [...outcomes].filter(([piece]) => printsMarkdown(piece) && !(piece as Chunk).isOffPage);
  if (!readAgain || printers.length === 0) return { tree, outcomes };
  const again = await readAgain(new ByPlace(printers.map(([piece, { printed = "" }]) => [piece, printed])));
  const earlier = new ByPlace(piecesOf(tree).map((piece) => [piece, outcomes.get(piece)] as const));
  const carried = piecesOf(again).map((piece): [Piece, Outcome] => {
    const outcome = earlier.take(piece) ?? {};
    return [piece, printsMarkdown(piece) ? { ...outcome, printed: undefined } : outcome];
  });
  return { tree: again, outcomes: new Map(carried) };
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
