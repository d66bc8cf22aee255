import type { Node } from "mdast";
import { joinOutlines } from "../../backends/shared/outlines.ts";
import { decimal, outlineText, POSTFIX_PATHS } from "../../backends/shared/output.ts";
import { escapeTex, isInTextFont } from "../../backends/tex/text.ts";
import type { Place } from "../../document/place.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Typeface } from "../../scene/scene.ts";
import type { DrawnCharacter } from "../writer.ts";
import type { TexJob } from "./job.ts";
import { bringsFonts } from "./preamble/fonts.ts";

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(4, "0");
const codePoint = (character: string): string => hex(character.codePointAt(0) ?? 0);

/** Chinese, Japanese and Korean, which packages set in fonts of their own. */
const WIDE_TEXT =
  /((?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u303f\u30fb\u30fc\uff00-\uffef])+)/u;

/** Such text can break anywhere, so it makes no word too long. */
export const withoutWideText = (text: string): string =>
  text.split(WIDE_TEXT).reduce((longest, part, index) => (index % 2 || part.length < longest.length ? longest : part));

/** Escapes text. What TeX's usual fonts lack is left to the document's own, if it may have any, and otherwise drawn. */
export class Characters {
  /** Of the glyphs drawn so far, for the preamble. */
  readonly definitions: string[] = [];
  private readonly declared = new Set<string>();
  private readonly missing = new Set<string>();
  private readonly drawn = new Map<string, string | undefined>();
  /** Those that the author's preamble gives a meaning. */
  private readonly taught: Set<string>;
  private readonly hasFonts: boolean;
  private readonly mayHaveFonts: boolean;

  constructor(private readonly job: TexJob) {
    const { metadata, settings, setUp } = job;
    const declarations = setUp.tex.matchAll(
      /\\DeclareUnicodeCharacter\s*\{(10[\da-f]{4}|[\da-f]{2,5})\}|\\newunicodechar\s*\{(.)\}/giu,
    );
    this.taught = new Set(
      Array.from(
        declarations,
        ([, code = "", character]) => character ?? String.fromCodePoint(Number.parseInt(code, 16)),
      ),
    );
    this.mayHaveFonts =
      bringsFonts(metadata) ||
      setUp.tex.trim() !== "" ||
      Boolean(settings.theme ?? settings.documentclass ?? settings.fontenc[0]);
    // When we run TeX ourselves, its word on a missing character reaches the author.
    this.hasFonts = bringsFonts(metadata) || (this.mayHaveFonts && Boolean(job.file.data.request?.pdf));
  }

  isTaught(character: string): boolean {
    return this.taught.has(character);
  }

  escape(text: string, at: Node | Place, face: Typeface): string {
    const ours = (character: string): string => this.draw(character, face) ?? this.box(character, text, at);
    if (!this.mayHaveFonts) return escapeTex(text, ours);
    const theirsOr = (character: string, tex?: string): string => {
      if (this.isTaught(character)) return character;
      this.job.needs.add("characters");
      // The others are not letters, or must not stand in TeX's input.
      return /\p{C}/u.test(character)
        ? ours(character)
        : `\\${commandFor(character)}{${character}}{${tex ?? ours(character)}}`;
    };
    const parts = text.normalize("NFC").split(WIDE_TEXT);
    return parts
      .map((part, index) =>
        index % 2 ? `\\litwide{${part}}{${[...part].map(ours).join("")}}` : escapeTex(part, theirsOr, theirsOr),
      )
      .join("");
  }

  /** Teaches TeX the characters of raw TeX that it would stop at. */
  declare(tex: string, at: Node | Place, face: Typeface): void {
    for (const [character] of tex.replace(/(?<!\\)%.*/g, "").matchAll(/[^\0-\x7f]/gu)) {
      if (isInTextFont(character) || this.declared.has(character) || this.isTaught(character)) continue;
      this.declared.add(character);
      this.job.needs.add("characters");
      const spelling = escapeTex(character, () => this.draw(character, face) ?? this.box(character, tex, at));
      const command = WIDE_TEXT.test(character)
        ? "litdeclarewide"
        : spelling.startsWith("\\ensuremath")
          ? "litdeclaresymbol"
          : "litdeclare";
      this.definitions.push(`\\${command}{${codePoint(character)}}{${character}}{${spelling}}`);
    }
  }

  private draw(character: string, face: Typeface): string | undefined {
    this.job.needs.add("characters");
    const name = `${face.family}${face.bold ? "-b" : ""}${face.italic ? "-i" : ""}-${codePoint(character)}`;
    if (!this.drawn.has(name)) {
      const drawing = /\p{Cc}/u.test(character) ? undefined : this.job.options.drawCharacter(character, face);
      const units = character.split("").map((unit) => hex(unit.charCodeAt(0)));
      if (drawing) this.definitions.push(defineGlyph(name, drawing));
      this.drawn.set(name, drawing && `\\litglyph{${units.join("")}}{${name}}`);
    }
    return this.drawn.get(name);
  }

  private box(character: string, text: string, at: Node | Place): string {
    if (this.hasFonts) return `\\litabsent${WIDE_TEXT.test(character) ? "wide" : ""}{${codePoint(character)}}`;
    const start = this.job.placeOf(at);
    const linesBefore = text.slice(0, Math.max(0, text.indexOf(character))).split("\n").length - 1;
    const place = linesBefore > 0 ? { ...start, line: start.line + linesBefore, column: 1 } : start;
    const shown = /\p{C}/u.test(character) ? "" : `"${character}" `;
    const isWide = WIDE_TEXT.test(character);
    // A text in Chinese would get thousands.
    if (!this.missing.has(isWide ? "wide" : character)) {
      const others = isWide ? " and for others like it" : "";
      const reason = `no font has the character ${shown}(U+${codePoint(character)}), so a box stands for it${others}`;
      this.job.warn(`${reason}; name a font that has it with ${isWide ? "CJKmainfont" : "mainfont"}:`, place);
    }
    this.missing.add(isWide ? "wide" : character);
    return "\\litmissing{}";
  }
}

/** Under pdflatex, the letters of these two scripts come from a font encoding that the author may have chosen. */
const commandFor = (character: string): string =>
  /\p{sc=Cyrillic}/u.test(character) ? "litcyrillic" : /\p{sc=Greek}/u.test(character) ? "litgreek" : "litchar";

function defineGlyph(name: string, { scene, depth }: DrawnCharacter): string {
  const shape = joinOutlines(scene.items.flatMap((item) => (item.kind === "path" ? item.outline : [])));
  const outline = mapOutline(shape, [1000, 0, 0, 1000, 0, -1000 * depth]);
  const heights = outline.coordinates.filter((_, index) => index % 2 === 1).map((y) => y / 1000);
  const size = [scene.width, Math.max(0, ...heights), -Math.min(0, ...heights)];
  const path = outline.verbs === "" ? "" : `${outlineText(outline, POSTFIX_PATHS, 0).replaceAll("\n", " ")}f`;
  return `\\litdefineglyph{${name}}${size.map((ems) => `{${decimal(10 * ems, 2)}}`).join("")}{${path}}`;
}

/** Text for bookmarks and the PDF's properties, which can hold any character. */
export function escapePdfString(text: string): string {
  return text.replace(/[^\w .,:;()/+=?!-]|_|-(?=-)/gu, (character) =>
    /[\s\p{C}]/u.test(character) ? " " : `\\unichar{"${codePoint(character)}}`,
  );
}
