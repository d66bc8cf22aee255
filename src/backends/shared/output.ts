import type { Matrix, Outline, Scene } from "../../scene/scene.ts";

/** How a format spells paths: what comes before and after each verb's coordinates, and what between them. */
export interface PathSyntax {
  readonly M: readonly [before: string, after: string];
  readonly L: readonly [before: string, after: string];
  readonly C: readonly [before: string, after: string];
  readonly Z: string;
  readonly between: string;
}

/** PDF's own operators, which the PostScript prolog defines too. */
export const POSTFIX_PATHS: PathSyntax = { M: ["", " m\n"], L: ["", " l\n"], C: ["", " c\n"], Z: "h\n", between: " " };

/** Enough decimals to place a point within a 20,000th of the canvas, and within a tenth of a unit. */
export function decimalsFor({ width, height }: Scene): number {
  return Math.min(8, Math.max(1, Math.ceil(Math.log10(20_000 / Math.max(width, height, 1e-9)))));
}

/** A number with no exponent and no trailing zeros, which every format reads. */
export function decimal(value: number, decimals = 4): string {
  const text = Math.min(1e15, Math.max(-1e15, value)).toFixed(decimals);
  const trimmed = decimals > 0 ? text.replace(/\.?0+$/, "") : text;
  return trimmed === "-0" ? "0" : trimmed;
}

/** For scale factors and widths, where the relative error matters: six significant digits. */
export function precise(value: number): string {
  return decimal(value, Math.min(12, Math.max(0, 5 - Math.floor(Math.log10(Math.abs(value))))));
}

export const decimals = (values: readonly number[]): string => values.map((value) => decimal(value)).join(" ");
export const matrixText = (matrix: Matrix): string => matrix.map(precise).join(" ");

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** More than any one verb takes, in any syntax. */
const ROOM = 256;
const LARGEST_CHUNK = 1 << 16;

/**
 * Collects a document's text. Digits go straight into bytes, since making a string for each coordinate takes most
 * of the time and memory of a large picture.
 */
export class Output {
  /** The text that has left the buffer. A caller may take pieces from its start. */
  readonly done: string[] = [];
  private bytes = new Uint8Array(2 * ROOM);
  private length = 0;

  constructor(private readonly decimals: number) {}

  write(text: string): void {
    if (this.length + text.length > this.bytes.length) this.flush();
    const end = text.length <= this.bytes.length ? putAscii(this.bytes, this.length, text) : -1;
    if (end >= 0) this.length = end;
    else {
      this.flush();
      this.done.push(text);
    }
  }

  /** With `flipAbout`, y is measured down from that height. */
  outline({ verbs, coordinates }: Outline, syntax: PathSyntax, flipAbout?: number): void {
    const { decimals } = this;
    const unit = 10 ** decimals;
    for (let i = 0, next = 0; i < verbs.length; i++) {
      if (this.length + ROOM > this.bytes.length) this.flush();
      const { bytes } = this;
      const verb = verbs[i];
      if (verb === "Z") {
        this.length = putAscii(bytes, this.length, syntax.Z);
        continue;
      }
      const around = verb === "C" ? syntax.C : verb === "L" ? syntax.L : syntax.M;
      const end = next + (verb === "C" ? 6 : 2);
      let at = putAscii(bytes, this.length, around[0]);
      for (; next < end; next++) {
        const value = next % 2 === 1 && flipAbout !== undefined ? flipAbout - coordinates[next]! : coordinates[next]!;
        const scaled = Math.round(value * unit);
        at =
          Math.abs(scaled) < 1e9
            ? putFixedPoint(bytes, at, scaled | 0, decimals)
            : putAscii(bytes, at, decimal(value, decimals));
        at = putAscii(bytes, at, next + 1 < end ? syntax.between : around[1]);
      }
      this.length = at;
    }
  }

  pieces(): readonly string[] {
    this.flush();
    return this.done;
  }

  toString(): string {
    return this.pieces().join("");
  }

  private flush(): void {
    this.done.push(new TextDecoder().decode(this.bytes.subarray(0, this.length)));
    this.length = 0;
    if (this.bytes.length < LARGEST_CHUNK) this.bytes = new Uint8Array(2 * this.bytes.length);
  }
}

/** Gives the position after the text, or -1 if it is not ASCII. */
function putAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return -1;
    bytes[start + i] = code;
  }
  return start + text.length;
}

/** Writes an integer with a point before its last `decimals` digits, and gives the position after it. */
function putFixedPoint(bytes: Uint8Array, start: number, scaled: number, decimals: number): number {
  let first = start;
  if (scaled < 0) bytes[first++] = MINUS;
  let digits = scaled < 0 ? -scaled : scaled;
  let places = decimals;
  for (; places > 0 && digits % 10 === 0; places--) digits = (digits / 10) | 0;
  let count = 1;
  for (let bound = 10; bound <= digits || count <= places; bound *= 10) count++;
  const end = first + count + (places > 0 ? 1 : 0);
  for (let at = end - 1; at >= first; at--) {
    if (places > 0 && at === end - places - 1) bytes[at--] = POINT;
    bytes[at] = ZERO + (digits % 10);
    digits = (digits / 10) | 0;
  }
  return end;
}

export function outlineText(outline: Outline, syntax: PathSyntax, decimals: number, flipAbout?: number): string {
  const output = new Output(decimals);
  output.outline(outline, syntax, flipAbout);
  return output.toString();
}

/** A short name that depends only on `text` (FNV-1a), for things that share a namespace with other pictures. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
