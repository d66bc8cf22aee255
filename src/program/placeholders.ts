import { rect, text } from "../index.ts";
import type { Outcome } from "./evaluate.ts";
import { fitInto } from "./fit.ts";
import { isFigure, type Piece, showsOutput } from "./module/pieces.ts";
import { type Room, roomFor } from "./room.ts";

/** What stands in for a piece's results when nothing may run. */
export function placeholderFor(piece: Piece, room: Room): Outcome {
  if (piece.type === "expression") return { value: { text: `[${piece.value}]` } };
  const printed = showsOutput(piece) ? "(not run)" : undefined;
  if (!isFigure(piece)) return { printed };
  const box = text("figure not drawn")
    .fc("gray")
    .atop(rect(14, 6).lc("gray").dashingL([0.4, 0.3], 0));
  // Its words are ours, so their size is nothing to warn the author of.
  const scenes = fitInto([box], roomFor(piece.options, room)).map((scene) => ({ ...scene, warnings: [] }));
  return { printed, value: { scenes, isSequence: false } };
}
