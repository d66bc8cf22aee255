import type { Font, Glyph } from "fontkit";

/** The part of fontkit's decoded GPOS table that lists kerning pairs, for which it has no types. */
interface PositioningTable {
  lookupList: { toArray(): { lookupType: number; subTables: PairTable[] }[] };
}

interface PairTable {
  version: number;
  coverage: { glyphs?: number[]; rangeRecords?: { start: number; end: number }[] };
  pairSets: { toArray(): { secondGlyph: number; value1: { xAdvance?: number } }[][] };
}

const pairAdjustment = 2;

/** For each character, its row of `PackedFont.kerning`. */
export function kerningRows(
  font: Font,
  glyphs: ReadonlyMap<string, Glyph>,
  scale: number,
): Map<string, Record<string, string>> {
  const pairs = kerningPairs(font);
  const rows = new Map<string, Record<string, string>>();
  for (const [left, { id }] of glyphs) {
    const adjustments = pairs.get(id);
    if (!adjustments) continue;
    const row: Record<string, string> = {};
    for (const [right, glyph] of glyphs) {
      const amount = Math.round((adjustments.get(glyph.id) ?? 0) * scale);
      if (amount !== 0) row[amount] = (row[amount] ?? "") + right;
    }
    rows.set(left, row);
  }
  return rows;
}

/** By the ids of the left and the right glyph. */
function kerningPairs(font: Font): Map<number, Map<number, number>> {
  const lookups = (font as Font & { GPOS: PositioningTable }).GPOS.lookupList.toArray();
  const tables = lookups.flatMap(({ lookupType, subTables }) => (lookupType === pairAdjustment ? subTables : []));
  const pairs = new Map<number, Map<number, number>>();
  for (const { version, coverage, pairSets } of tables) {
    if (version !== 1) throw new Error(`${font.fullName} kerns by classes, and only lists of pairs can be packed`);
    const lefts =
      coverage.glyphs ??
      (coverage.rangeRecords ?? []).flatMap(({ start, end }) =>
        Array.from({ length: end - start + 1 }, (_, i) => start + i),
      );
    const sets = pairSets.toArray();
    for (const [i, left] of lefts.entries()) {
      const row = pairs.get(left) ?? new Map<number, number>();
      for (const { secondGlyph, value1 } of sets[i] ?? []) row.set(secondGlyph, value1.xAdvance ?? 0);
      pairs.set(left, row);
    }
  }
  return pairs;
}
