import type { VFile } from "vfile";
import type { Diagram } from "../../diagram/diagram.ts";
import { hsep, mconcat } from "../../diagram/layout/combine.ts";
import { fail, warn } from "../../document/messages.ts";
import { type Place, placeOf } from "../../document/place.ts";
import type { Chunk } from "../../document/syntax.ts";
import { widthInEms } from "../../scene/text-size.ts";
import type { EvaluateOptions } from "../evaluate.ts";
import { fitInto } from "../fit.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "../limits.ts";
import { type Room, roomFor } from "../room.ts";
import { complaintsOf } from "./complaints.ts";
import { drawGraph } from "./draw-graph.ts";
import { Graphviz } from "./graphviz.ts";
import { graphsIn } from "./sources.ts";
import type { LaidOutGraph } from "./xdot.ts";

/** In characters. */
const LONGEST_FENCE = 200_000;
/** In points, between the graphs of one fence. */
const GAP = 36;

/** Gives each `dot diagram` fence its figure. No code of the author's runs. */
export async function drawDotFigures(chunks: Chunk[], file: VFile, options: EvaluateOptions): Promise<void> {
  const graphviz = new Graphviz();
  try {
    for (const chunk of chunks) {
      const graphs = await layOutFence(chunk, graphviz, file, options);
      try {
        setFigure(chunk, graphs.map(drawGraph), file, options.room);
      } catch (error) {
        // The library refuses what the author can put right, such as steps that are none.
        if (!(error instanceof Error)) throw error;
        fail(file, `dot: ${error.message}`, chunk);
      }
    }
  } finally {
    await graphviz.close();
  }
}

async function layOutFence(
  chunk: Chunk,
  graphviz: Graphviz,
  file: VFile,
  { timeout: seconds = DEFAULT_TIMEOUT_SECONDS, signal }: EvaluateOptions,
): Promise<LaidOutGraph[]> {
  if (chunk.value.length > LONGEST_FENCE)
    fail(file, `dot: this fence has more than the limit of ${LONGEST_FENCE} characters`, chunk);
  const sources = graphsIn(chunk.value);
  if (sources.length === 0) fail(file, "dot: this fence holds no graph; write digraph { a -> b }", chunk);
  const graphs: LaidOutGraph[] = [];
  for (const { text, firstLine } of sources) {
    const result = await graphviz.layOut(text, { seconds, signal });
    if (result === "timedOut")
      fail(file, `dot: the layout was still running after ${seconds} s; draw less, or raise --timeout`, chunk);
    if (result instanceof Error) fail(file, `dot: Graphviz broke down on this graph: ${result.message}`, chunk);
    const placeOfLine = (line: number | undefined): Place =>
      (line !== undefined && (chunk.origins[firstLine + line] ?? chunk.origins.at(-1))) || placeOf(chunk, file);
    for (const { reason, isFatal, line } of complaintsOf(result.errors, text)) {
      (isFatal ? fail : warn)(file, reason, placeOfLine(line));
    }
    if (result.status === "failure") fail(file, "dot: Graphviz could not lay out this graph", chunk);
    graphs.push(JSON.parse(result.output));
  }
  return graphs;
}

function setFigure(chunk: Chunk, diagrams: Diagram[], file: VFile, room: Room): void {
  const { options } = chunk;
  const isSequence = Boolean(options.incremental);
  const pictures = isSequence ? diagrams : [hsep(GAP, diagrams)];
  const { height } = mconcat(pictures);
  if (height === 0) warn(file, "dot: this graph has no nodes, so its figure is empty", chunk);
  let scenes = fitInto(pictures, roomFor(options, room));
  // Writers size a figure by its text, and would let one without any fill the page.
  if (!options.width && !options.height && height > 0 && height < room.height && !widthInEms(scenes)) {
    options.height = { unit: "bp", value: height };
    scenes = fitInto(pictures, roomFor(options, room));
  }
  for (const reason of new Set(scenes.flatMap((scene) => scene.warnings))) warn(file, reason, chunk);
  chunk.results = { scenes, isSequence };
}
