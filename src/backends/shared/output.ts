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
const SHORT = 64;
const LARGEST_CHUNK = 1 << 16;

/**
 * Collects a document's text. Digits go straight into bytes, since making a string for each coordinate takes most
 * of the time and memory of a large picture.
 */
export class Output {
  private done = "";
  private bytes = new Uint8Array(4 * SHORT);
  private length = 0;
  private readonly unit: number;

  constructor(private readonly decimals: number) {
    this.unit = 10 ** decimals;
  }

  write(text: string): void {
    if (this.length + SHORT > this.bytes.length) this.flush();
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || length + i === bytes.length) {
        this.flush();
        this.done += text;
        return;
      }
      bytes[length + i] = code;
    }
    this.length = length + text.length;
  }

  /** With `flipAbout`, y is measured down from that height. */
  outline({ verbs, coordinates }: Outline, syntax: PathSyntax, flipAbout?: number): void {
    let next = 0;
    for (let i = 0; i < verbs.length; i++) {
      const verb = verbs[i];
      if (verb === "Z") {
        this.write(syntax.Z);
        continue;
      }
      const around = verb === "C" ? syntax.C : verb === "L" ? syntax.L : syntax.M;
      const end = next + (verb === "C" ? 6 : 2);
      for (let before = around[0]; next < end; before = syntax.between) {
        this.write(before);
        this.number(coordinates[next++]!);
        this.write(syntax.between);
        const y = coordinates[next++]!;
        this.number(flipAbout === undefined ? y : flipAbout - y);
      }
      this.write(around[1]);
    }
  }

  toString(): string {
    this.flush();
    return this.done;
  }

  private number(value: number): void {
    const scaled = Math.round(Math.abs(value) * this.unit);
    if (!(scaled < 2 ** 31) || this.length + 16 > this.bytes.length) {
      this.write(decimal(value, this.decimals));
      return;
    }
    const { bytes } = this;
    let digits = scaled | 0;
    let places = this.decimals;
    if (value < 0 && digits > 0) bytes[this.length++] = MINUS;
    for (; places > 0 && digits % 10 === 0; places--) digits = (digits / 10) | 0;
    let count = 1;
    for (let bound = 10; bound <= digits || count <= places; bound *= 10) count++;
    const start = this.length;
    this.length += places > 0 ? count + 1 : count;
    const point = places > 0 ? this.length - places - 1 : -1;
    for (let at = this.length - 1; at >= start; at--) {
      if (at === point) bytes[at] = POINT;
      else {
        bytes[at] = ZERO + (digits % 10);
        digits = (digits / 10) | 0;
      }
    }
  }

  private flush(): void {
    this.done += new TextDecoder().decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    if (this.bytes.length < LARGEST_CHUNK) this.bytes = new Uint8Array(2 * this.bytes.length);
  }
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
