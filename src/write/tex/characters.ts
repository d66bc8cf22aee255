import type { Node } from "mdast";
import { joinOutlines } from "../../backends/shared/outlines.ts";
import { decimal, outlineText, POSTFIX_PATHS } from "../../backends/shared/output.ts";
import { escapeTex, isInTextFont } from "../../backends/tex/text.ts";
import type { Place } from "../../document/place.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Typeface } from "../../scene/scene.ts";
import type { DrawnCharacter } from "../writer.ts";
import type { Job } from "./job.ts";

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(4, "0");
const codePoint = (character: string): string => hex(character.codePointAt(0) ?? 0);

/** Escapes text, drawing what TeX's fonts lack. */
export class Characters {
  /** Of the glyphs drawn so far, for the preamble. */
  readonly definitions: string[] = [];
  private readonly declared = new Set<string>();
  private readonly drawn = new Map<string, string | undefined>();

  constructor(private readonly job: Job) {}

  escape(text: string, at: Node | Place, face: Typeface): string {
    return escapeTex(text, (character) => this.draw(character, face) ?? this.box(character, text, at));
  }

  /** Teaches TeX the characters of raw TeX that it would stop at. */
  declare(tex: string, at: Node | Place, face: Typeface): void {
    for (const [character] of tex.replace(/(?<!\\)%.*/g, "").matchAll(/[^\0-\x7f]/gu)) {
      if (isInTextFont(character) || this.declared.has(character)) continue;
      this.declared.add(character);
      this.job.needs.add("characters");
      const spelling = this.escape(character, at, face);
      this.definitions.push(`\\litdeclare{${codePoint(character)}}{${spelling}}`);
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
    const start = this.job.placeOf(at);
    const linesBefore = text.slice(0, Math.max(0, text.indexOf(character))).split("\n").length - 1;
    const place = linesBefore > 0 ? { ...start, line: start.line + linesBefore, column: 1 } : start;
    const shown = /\p{C}/u.test(character) ? "" : `"${character}" `;
    this.job.warn(`no font has the character ${shown}(U+${codePoint(character)}), so a box stands for it`, place);
    return "\\litmissing{}";
  }
}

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
