import type { Root } from "mdast";
import type { VFile } from "vfile";
import { addDependency, fail, warn } from "../document/messages.ts";
import { type Place, placeOf } from "../document/place.ts";
import { bundle, type ReadDocument } from "./bundle/bundle.ts";
import { settingOf } from "./document-setting.ts";
import { showLine } from "./faults/places.ts";
import { failFromThrow } from "./faults/run-faults.ts";
import { DEFAULT_TIMEOUT_SECONDS, MOST_PRINTED } from "./limits.ts";
import { documentModule, pathOf } from "./module/document-module.ts";
import { isFigure, type Piece, showsOutput } from "./module/pieces.ts";
import type { Unit } from "./module/units.ts";
import { type Room, roomFor } from "./room.ts";
import type { UnitRequest, Value } from "./runner/protocol.ts";
import { type Ending, runInChild } from "./runner/run-in-child.ts";

export interface EvaluateOptions {
  /** Seconds. */
  timeout?: number;
  signal?: AbortSignal;
  readDocument: ReadDocument;
  /** About how much room the format has for a figure, which decides how wide thin lines come out. */
  room: Room;
  /** Work for this process to do while the program runs in its own. */
  meanwhile?: () => Promise<unknown>;
  /** Told of each piece as it starts to run. */
  onProgress?: (done: number, total: number, place: Place) => void;
  /** Told of the files that the program read by itself, and left as they were. */
  onFilesRead?: (paths: string[]) => void;
}

export type Evaluate = typeof evaluate;

export interface Outcome {
  printed?: string;
  value?: Value;
}

/** Runs a document's program with its figures and inline expressions. Any fault in it fails `file`. */
export async function evaluate(tree: Root, file: VFile, options: EvaluateOptions): Promise<Map<Piece, Outcome>> {
  const module = await documentModule(tree, file, { withValues: true, isBundled: true, isTraced: true });
  const program = await bundle(module, file, options.readDocument);
  const { units, marks } = module;
  const outcomes = units.map((): Outcome => ({}));
  let reached = marks[0];
  const placeReached = (): Place => reached?.place ?? placeOf(tree, file);

  const seconds = options.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const request = {
    code: program.code,
    argv: [process.execPath, pathOf(file)],
    setting: settingOf(tree, file),
    units: units.map((unit) => unitRequest(unit, options.room)),
    notesReads: options.onFilesRead !== undefined,
    markUnits: marks.map((mark) => mark.unit),
  };
  const running = runInChild(request, { seconds, signal: options.signal }, (report) => {
    if (report.type === "reached") {
      reached = marks[report.mark];
      options.onProgress?.(reached?.unit ?? 0, units.length, placeReached());
    } else if (report.type === "warning") warn(file, report.reason, placeReached());
    else if (report.type === "read") for (const path of report.paths) addDependency(file, path);
    else if (report.type === "readByProgram") options.onFilesRead?.(report.paths);
    else if (report.type === "value") Object.assign(outcomes[report.unit] ?? {}, { value: report.value });
    else if (report.type === "printed") {
      const outcome = outcomes[report.unit ?? -1];
      if (!outcome) process.stderr.write(report.text);
      else {
        outcome.printed = (outcome.printed ?? "") + report.text;
        if (outcome.printed.length > MOST_PRINTED) {
          fail(file, `this chunk prints more than ${MOST_PRINTED} characters, which no page can show`, placeReached());
        }
      }
    }
  });

  const [ending] = await Promise.all([running, options.meanwhile?.()]);

  if (ending.type === "threw") {
    failFromThrow(ending.thrown, marks[ending.mark ?? -1]?.place ?? placeReached(), program, file);
  } else if (ending.type !== "finished") {
    const piece = units[reached?.unit ?? 0]?.pieces[0];
    const subject = piece ? `the ${nameOfPiece(piece)} at ${showLine(placeOf(piece, file))}` : "the program";
    fail(file, `${subject} ${whyItStopped(ending, seconds)}`, placeReached());
  }
  return new Map(units.map(({ pieces }, index) => [pieces.findLast(showsOutput) ?? pieces[0], outcomes[index] ?? {}]));
}

const nameOfPiece = (piece: Piece): string => (isFigure(piece) ? "figure" : piece.type);

function whyItStopped(ending: Exclude<Ending, { type: "finished" | "threw" }>, seconds: number): string {
  switch (ending.type) {
    case "timedOut":
      return `was still running after ${seconds} s; look for an endless loop, or raise --timeout`;
    case "outOfMemory":
      return "ran out of memory; if it does need more, raise --max-old-space-size in NODE_OPTIONS";
    case "died":
      return `stopped the program (${ending.how})`;
  }
}

function unitRequest({ pieces }: Unit, room: Room): UnitRequest {
  const [piece] = pieces;
  return {
    capturesOutput: pieces.some(showsOutput),
    morphs: piece.type === "chunk" && piece.options.morph === true,
    room: piece.type === "chunk" ? roomFor(piece.options, room) : room,
  };
}
