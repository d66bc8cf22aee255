import type { Root } from "mdast";
import type { VFile } from "vfile";
import { settingOf } from "../../program/document-setting.ts";
import { type EvaluateOptions, evaluate, type Outcome } from "../../program/evaluate.ts";
import { type Piece, piecesOf } from "../../program/module/pieces.ts";

/** Remembers what the program gave when it last ran, unless it failed. */
export class LastRun {
  /** What the program read by itself, also if it then failed. */
  filesRead: string[] = [];
  private last: { program: string; outcomes: (Outcome | undefined)[] } | undefined;

  async run(tree: Root, file: VFile, options: EvaluateOptions): Promise<Map<Piece, Outcome>> {
    this.filesRead = [];
    const onFilesRead = (paths: string[]): void => {
      this.filesRead = paths;
    };
    const outcomes = await evaluate(tree, file, { ...options, onFilesRead }).catch((error) => {
      if (!options.signal?.aborted) this.last = undefined;
      throw error;
    });
    this.last = {
      program: programOf(tree, file, options),
      outcomes: piecesOf(tree).map((piece) => outcomes.get(piece)),
    };
    return outcomes;
  }

  /** The last results, if the program is still the same. A run could give others, so one has to follow. */
  recall(tree: Root, file: VFile, options: EvaluateOptions): Map<Piece, Outcome> | undefined {
    if (this.last?.program !== programOf(tree, file, options)) return undefined;
    const { outcomes } = this.last;
    return new Map(piecesOf(tree).map((piece, index) => [piece, outcomes[index] ?? {}]));
  }
}

/** All that the document tells its program, apart from the lines that it stands on. */
function programOf(tree: Root, file: VFile, { room }: EvaluateOptions): string {
  const pieces = piecesOf(tree).map((piece) => [
    piece.value,
    piece.type === "chunk" && { ...piece.options, caption: undefined, alt: undefined },
  ]);
  return JSON.stringify([pieces, room, settingOf(tree, file)]);
}
