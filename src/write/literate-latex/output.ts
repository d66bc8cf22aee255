import type { Node } from "mdast";
import { type LatexFacts, STRAY_BYTE, STRAY_BYTES } from "../../document/latex-syntax.ts";
import type { TexJob } from "../tex/job.ts";

/** TeX of ours, or what gives it once the whole document has been seen. */
export type Later = string | (() => string);

/** The macros of this writer's own that the text uses. */
export type Need = "text" | "poly" | "frames" | "caption" | "enclosed";

/** All but ASCII and the noncharacter that marks origins. */
const BEYOND_ASCII = /[^\0-\x7f\ufdd0]/gu;

/** The woven text: the author's, untouched, and ours in the same encoding and with the same line ends. */
export class Output {
  private parts: { text: Later; isOurs: boolean }[] = [];

  constructor(
    private readonly job: TexJob,
    private readonly facts: LatexFacts,
  ) {}

  get length(): number {
    return this.parts.length;
  }

  pass(text: string, at: Node): void {
    const start = this.job.placeOf(at);
    let { line } = start;
    const marked = text.replace(/\n(?!$)/g, () => `\n${this.job.origins.mark({ ...start, line: ++line, column: 1 })}`);
    this.parts.push({ text: this.job.mark(at) + marked, isOurs: false });
  }

  add(...texts: Later[]): void {
    for (const text of texts) this.parts.push({ text, isOurs: true });
  }

  keepOnly(from: number, to: number): void {
    this.parts = this.parts.slice(from, to);
  }

  /** Ours, for an 8-bit encoding. */
  encoded(tex: string): string {
    return this.facts.encoding ? tex.replace(BEYOND_ASCII, "\\litutf{$&}") : tex;
  }

  toString(): string {
    let endsInCommand = false;
    const texts = this.parts.map(({ text, isOurs }) => {
      const given = typeof text === "string" ? text : text();
      const tex = isOurs ? this.encoded(given).replaceAll("\n", this.facts.lineEnd) : given;
      const bare = tex.replace(/\ufdd0\d+\ufdd0/g, "");
      // What stood between them in the source kept a command apart from the letters after it.
      const gap = endsInCommand && /^[a-zA-Z]/.test(bare) ? " " : "";
      if (bare !== "") endsInCommand = /(?<!\\)(\\\\)*\\[a-zA-Z]+$/.test(bare.slice(-100));
      return gap + tex;
    });
    return texts.join("");
  }
}

/** Bytes, if some of the source was not UTF-8. */
export function withStrayBytes(text: string): string | Uint8Array {
  if (text.search(STRAY_BYTE) < 0) return text;
  const parts = text.split(new RegExp(`(${STRAY_BYTE.source})`, "u"));
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTES) : Buffer.from(part))),
  );
}
