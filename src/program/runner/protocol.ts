// What passes between a weave and the process that runs its program.
import { readSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { DocumentSetting } from "../../scene/document-setting.ts";
import type { Scene } from "../../scene/scene.ts";
import type { Thrown } from "../faults/thrown.ts";
import type { Room } from "../room.ts";

/** The request comes in on this descriptor, and reports go out on it. The standard streams stay the program's. */
export const CHANNEL = 3;
/** The argument that tells a runner that it has time to warm up. */
export const WARM_LIBRARY_FLAG = "--warm-library";

export interface UnitRequest {
  capturesOutput: boolean;
  morphs: boolean;
  /** The box, in big points, that a picture is fitted into. */
  room: Room;
}

/** A bundled program, with all that its process has to know to run it. */
export interface RunRequest {
  code: string;
  argv: string[];
  setting: DocumentSetting;
  units: UnitRequest[];
  notesReads: boolean;
  /** The unit that each mark is in. */
  markUnits: number[];
}

export type Value = { text: string } | { scenes: Scene[]; isSequence: boolean };

export type Report =
  | { type: "reached"; mark: number }
  /** Without a unit, it is a stray print. */
  | { type: "printed"; unit: number | undefined; text: string }
  | { type: "value"; unit: number; value: Value }
  | { type: "warning"; reason: string }
  | { type: "read"; paths: string[] }
  | { type: "readByProgram"; paths: string[] }
  /** Without a mark, the fault is at the last statement reached. */
  | { type: "threw"; thrown: Thrown; mark: number | undefined }
  | { type: "finished" };

/** One line. The channel's end would not do as its mark: Node sends that only once the weave has nothing else to do. */
export const encodeRequest = (request: RunRequest): string => `${JSON.stringify(request)}\n`;

/** Waits for the request. There is none if the weave has gone. */
export function readRequest(): RunRequest | undefined {
  const pieces: Buffer[] = [];
  while (pieces.at(-1)?.at(-1) !== "\n".charCodeAt(0)) {
    const bytes = Buffer.allocUnsafe(1 << 16);
    const length = readSync(CHANNEL, bytes);
    if (length === 0) return undefined;
    pieces.push(bytes.subarray(0, length));
  }
  return JSON.parse(Buffer.concat(pieces).toString());
}

const HEADER_BYTES = 4;

export function encodeReport(report: Report): Buffer {
  const body = serialize(report);
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/** Gives a function to feed the channel's bytes to, in whatever pieces they come. */
export function reportDecoder(onReport: (report: Report) => void): (bytes: Buffer) => void {
  let pieces: Buffer[] = [];
  let length = 0;
  let needed = HEADER_BYTES;
  return (bytes) => {
    pieces.push(bytes);
    length += bytes.length;
    if (length < needed) return;
    let rest = Buffer.concat(pieces);
    for (;;) {
      needed = HEADER_BYTES + (rest.length < HEADER_BYTES ? 0 : rest.readUInt32LE());
      if (rest.length < needed) break;
      onReport(deserialize(rest.subarray(HEADER_BYTES, needed)));
      rest = rest.subarray(needed);
    }
    pieces = [rest];
    length = rest.length;
  };
}
