/** A share of the room (1 is all of it), or a size in big points, 72 to the inch. */
export interface Length {
  unit: "share" | "bp";
  value: number;
}

/** A pixel is CSS's and pandoc's: 96 to the inch. */
const BIG_POINTS: Record<string, number> = {
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  pt: 72 / 72.27,
  bp: 1,
  px: 0.75,
  "": 0.75,
};

/** Reads `60%`, `4cm`, `0.6\textwidth` and the like; a bare number is in pixels. */
export function parseLength(text: string): Length | undefined {
  const match = /^(\d+\.?\d*|\.\d+)\s*(%|\\(?:text|line|column)(?:width|height)|[a-z]*)$/.exec(text.trim());
  const value = Number(match?.[1]);
  const unit = match?.[2] ?? "";
  if (!(value > 0 && Number.isFinite(value))) return undefined;
  if (unit === "%") return { unit: "share", value: value / 100 };
  if (unit.startsWith("\\")) return { unit: "share", value };
  return Object.hasOwn(BIG_POINTS, unit) ? { unit: "bp", value: value * Number(BIG_POINTS[unit]) } : undefined;
}
