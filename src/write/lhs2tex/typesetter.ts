// Sets code as lhs2TeX does, so that a document's formats, substitutions and spacing meet what they were written for.

import type { LatexDirective, LatexVerbatim, Lhs2texMode } from "../../document/latex-syntax.ts";
import { fail } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import type { Listing } from "../../document/resolved.ts";
import { expandTabs } from "../../document/tabs.ts";
import { checkInlineCode, PolyAllowance } from "../poly/allowance.ts";
import { join } from "../poly/expand.ts";
import { balanceGroups } from "../poly/groups.ts";
import type { Row } from "../poly/layout.ts";
import { commentAsTex } from "../poly/spelling.ts";
import type { TexJob } from "../tex/job.ts";
import { applyFormats, linesOf, type Refuse, spaceKeywords } from "./apply.ts";
import { Formats } from "./formats.ts";
import { layOutMath, type MathIndentation } from "./math.ts";
import { OpenMacros } from "./open-macros.ts";
import { layOutPoly, type Span } from "./poly.ts";
import { carryOverlays, withRowOptions } from "./row-options.ts";
import { type Blanks, Speller, spellVerbatim } from "./spelling.ts";
import { isSpace, type Token, tokenize } from "./tokens.ts";

const CODE_IN_COMMENT =
  /([|@])(?:\1|((?:(?!\1).|\1\1){1,1000}?)\1(?!\1))|\\verb(\*?)([^a-zA-Z*])(.*?)\4|\\hs\{([^{}]*)\}/gs;
/** Stands for inline code while the text around it is checked. */
const HELD = "\0";
const SERIF = { family: "serif", bold: false, italic: false };

/** Blank lines before and after the code do not count. */
function trimmed(code: string): string {
  const lines = code.split("\n");
  const isFilled = (line: string): boolean => line.trim() !== "";
  return lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1).join("\n");
}

export class Lhs2texTypesetter {
  readonly formats: Formats;
  /** Those beyond ASCII that were written. */
  readonly characters = new Map<string, Place>();
  readonly openMacros: OpenMacros;
  private math: MathIndentation = { left: [], right: [] };
  private readonly allowance = new PolyAllowance();
  private at: Place;

  constructor(
    private readonly mode: Lhs2texMode,
    private readonly job: TexJob,
    definitions: string[] | undefined,
  ) {
    this.formats = new Formats(mode.language);
    this.openMacros = new OpenMacros(definitions);
    this.at = job.placeOf(job.tree);
  }

  obey(directive: LatexDirective): void {
    if (directive.name === "align") this.math = { left: [], right: [] };
    this.formats.obey(directive, this.job.file);
  }

  inline(code: string, at: Place): string {
    this.at = at;
    checkInlineCode(code, this.refuse);
    return this.counted(code, () => this.inlineCode(code));
  }

  verbatim({ value, display, showsSpaces }: LatexVerbatim, at: Place): string {
    this.at = at;
    return this.counted(value, () => this.verbatimText(value, display, showsSpaces));
  }

  block(listing: Listing, at: Place): string {
    this.at = at;
    const lines = listing.lines.map(({ text }) => text);
    const code = trimmed(lines.join("\n"));
    const skipped = Math.max(
      0,
      lines.findIndex((line) => line.trim() !== ""),
    );
    return this.counted(code, () => this.displayed(code, { ...listing, lines: listing.lines.slice(skipped) }, skipped));
  }

  /** TypeScript, whose cells have been set and laid out by its own rules. */
  foreignBlock({ rows, end }: { rows: Row[]; end: number }, listing: Listing): string {
    const { formats } = this;
    this.at = this.job.placeOf(listing);
    const nameOf = (column: number): string => (column === 0 ? "B" : column === end ? "E" : `T${column}`);
    const columns = Array.from({ length: end + 1 }, (_, column) =>
      formats.substitute("column", nameOf(column), formats.substitute("left")),
    );
    const spans = rows.map(({ indent, cells }) => [
      ...(indent
        ? [
            {
              from: nameOf(indent.from),
              to: nameOf(cells[0]?.from ?? end),
              tex: formats.substitute("indent", String(indent.by)),
            },
          ]
        : []),
      ...cells.map(({ from, texts }, index) => ({
        from: nameOf(from),
        to: nameOf(cells[index + 1]?.from ?? end),
        tex: join(texts),
      })),
    ]);
    return this.table(columns.join(""), spans, listing);
  }

  private table(columns: string, rows: Span[][], listing: Listing, skipped = 0): string {
    const { formats, job, at } = this;
    const spans = rows.flat();
    const texts = spans.map(({ tex }) => tex);
    if (!texts.every(isBalanced) && !this.openMacros.unwrapped(texts).every(isBalanced)) {
      const report = (fault: string): void => job.warn(fault, at);
      for (const [index, tex] of balanceGroups(
        texts.map((tex) => [tex]),
        report,
      ).entries())
        (spans[index] as Span).tex = tex;
    }
    const lastSwitch = carryOverlays(spans);
    const written = rows.map((row, index) => {
      if (row.length === 0) return undefined;
      const cells = withRowOptions(row, listing, index, job).map(({ from, to, tex }) =>
        formats.substitute("fromto", from, to, tex),
      );
      return job.origins.mark({ ...at, line: at.line + skipped + index, column: 1 }) + cells.join("");
    });
    return formats.substitute("code", columns + this.stacked(written)) + lastSwitch;
  }

  private readonly refuse: Refuse = (reason, at) => fail(this.job.file, reason, at ?? this.at);

  private counted(code: string, write: () => string): string {
    this.allowance.spend("code", code.length, this.refuse);
    const tex = write();
    this.allowance.spend("tex", tex.length, this.refuse);
    for (const [character] of tex.matchAll(/[^\0-\x7f\ufdd0]/gu))
      if (!this.characters.has(character)) this.characters.set(character, this.at);
    return tex;
  }

  private speller(blanks: Blanks): Speller {
    return new Speller(this.formats, blanks, (text) => this.comment(text), this.refuse);
  }

  /** With the formats applied, where the source's own spaces decide nothing. */
  private withoutSpaces(tokens: Token[]): Token[] {
    const written = tokens.filter((token) => !isSpace(token));
    return applyFormats(written, this.formats, this.refuse);
  }

  private inlineCode(written: string): string {
    const { formats, mode } = this;
    const code = written.replaceAll("\n", " ");
    if (mode.style === "verb") return this.verbatimText(code, false);
    const tokens = tokenize(code, mode.language);
    const thin = formats.substitute("thinspace");
    const set = mode.style === "tt" ? tokens : spaceKeywords(this.withoutSpaces(tokens), formats);
    return formats.substitute("inline", this.speller([thin, thin]).spell(set));
  }

  private displayed(code: string, listing: Listing, skipped: number): string {
    const { formats, mode } = this;
    if (mode.style === "verb") return this.verbatimText(code, true);
    const tokens = tokenize(code, mode.language);
    const { spell } = this.speller([formats.substitute("space"), formats.substitute("newline")]);
    if (mode.style === "tt") return formats.substitute("code", spell(tokens));
    const spaced = (line: Token[]): Token[] => spaceKeywords(line, formats);
    if (mode.style === "math") {
      const lines = linesOf(this.withoutSpaces(tokens));
      return formats.substitute("code", this.stacked(layOutMath(lines, formats, this.math, spaced, spell)));
    }
    const lines = linesOf(applyFormats(tokens, formats, this.refuse)).map(spaced);
    // The columns stand for the source's spaces, whatever `%subst spaces` says.
    const { columns, rows } = layOutPoly(lines, formats, (cell) => spell(cell.filter((token) => !isSpace(token))));
    return this.table(code === "" ? "" : columns, rows, listing, skipped);
  }

  /** Any number of empty lines make one gap. */
  private stacked(lines: (string | undefined)[]): string {
    const last = lines.findLastIndex((line) => line !== undefined);
    const endOf = (index: number): string =>
      index === last ? "" : this.formats.substitute(lines[index + 1] === undefined ? "blankline" : "newline");
    return lines.map((line, index) => (line === undefined ? "" : line + endOf(index))).join("");
  }

  private verbatimText(text: string, isDisplayed: boolean, showsSpaces = false): string {
    const { formats } = this;
    const space = showsSpaces ? "\\char32 " : "~";
    if (!isDisplayed) return formats.substitute("verb", spellVerbatim(expandTabs(text, 8), [space, space]));
    const lines = trimmed(text)
      .split("\n")
      .map((line) => `~${spellVerbatim(expandTabs(line, 8), [space, ""])}`);
    return formats.substitute("verbatim", lines.join(formats.substitute("verbnl")));
  }

  /** A comment is TeX with inline code. What would only stop TeX is escaped. */
  private comment(source: string): string {
    const held: string[] = [];
    const text = source
      .replaceAll(HELD, "")
      .replace(CODE_IN_COMMENT, (_, sign?: string, code?: string, star?, _mark?, verbatim?: string, hs?: string) => {
        if (sign && code === undefined) return sign;
        const single = verbatim ?? hs ?? String(code).replaceAll(`${sign}${sign}`, String(sign));
        held.push(
          sign === "|" || hs !== undefined ? this.inlineCode(single) : this.verbatimText(single, false, star === "*"),
        );
        return HELD;
      });
    const escaped = (part: string): string => this.job.characters.escape(part, this.at, SERIF);
    const tex =
      commentAsTex(text, escaped, /^[%#&]/, /^[_^]/) ??
      text
        .split(HELD)
        .map((part) => `\\littext{${escaped(part)}}`)
        .join(HELD);
    return tex.replaceAll(HELD, () => held.shift() ?? "");
  }
}

function isBalanced(tex: string): boolean {
  let depth = 0;
  for (let index = 0; index < tex.length && depth >= 0; index++) {
    const sign = tex[index];
    if (sign === "\\") index++;
    else if (sign === "{" || sign === "}") depth += sign === "{" ? 1 : -1;
    else if (sign === "%") index = `${tex}\n`.indexOf("\n", index);
  }
  return depth === 0;
}
