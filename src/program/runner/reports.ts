// The runner's side of the channel.
import { writeSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { CHANNEL, encodeReport, type Report } from "./protocol.ts";

const MOST_HELD_CHARACTERS = 8192;
/** Looking for these is far quicker than stripping a text that has none. */
const STARTS_ESCAPE = ["\x1b", "\x9b"];

/** What a chunk has printed since the last report. One report for each print would cost far more than printing does. */
let held: { unit: number; text: string } | undefined;

/** Synchronous, so that the report is out even if the next statement never returns. */
function send(message: Report): void {
  const bytes = encodeReport(message);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(CHANNEL, bytes, sent);
}

function sendHeld(): void {
  if (held) send({ type: "printed", ...held });
  held = undefined;
}

export function report(message: Report): void {
  sendHeld();
  send(message);
}

/** A print without a unit goes to the terminal, so it cannot wait. */
export function reportPrint(unit: number | undefined, printed: string): void {
  const text = STARTS_ESCAPE.some((start) => printed.includes(start)) ? stripVTControlCharacters(printed) : printed;
  if (unit === undefined) report({ type: "printed", unit, text });
  else {
    if (held?.unit !== unit) sendHeld();
    held ??= { unit, text: "" };
    held.text += text;
    if (held.text.length > MOST_HELD_CHARACTERS) sendHeld();
  }
}
