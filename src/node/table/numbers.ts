// Numbers as spreadsheets show them.
import type { DecimalMark } from "./options.ts";

/** Most cells are this simple, and a large file reads several times faster if they skip the rest. */
const PLAIN: Record<DecimalMark, RegExp> = { ".": /^-?\d+(\.\d+)?$/, ",": /^-?\d+(,\d+)?$/ };
const CANNOT_BE_GROUPED = /^-?\d+[.,](\d\d?|\d{4,})$/;
const SPELT = /^([-+]?)\p{Sc}? ?([-+]?)([\d.,][\d.,'’ ]*?)(e[-+]?\d+)? ?(%|\p{Sc})?(-?)$/iu;
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d+|[1-9]\d{0,2}(([,'’ ])\d{3})(\3\d{3})*|[1-9]\d?(,\d\d)+,\d{3}|(?=\.\d))(\.\d*)?$/,
  ",": /^(\d+|[1-9]\d{0,2}(([.'’ ])\d{3})(\3\d{3})*|(?=,\d))(,\d+)?$/,
};

/** Undefined if the cell is no number under this mark. A percentage is the fraction that it stands for. */
export function toNumber(cell: string, mark: DecimalMark): number | undefined {
  if (PLAIN[mark].test(cell)) return Number(cell.replace(",", "."));
  if (cell.length > 60 || CANNOT_BE_GROUPED.test(cell)) return undefined;
  const plain = cell
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/^\((.*)\)$/, "-$1");
  if (/^[-+]?(inf(inity)?|∞)$/i.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  const [, before, after, digits, exponent, unit, last] = SPELT.exec(plain) ?? [];
  const sign = `${before}${after}${last}`;
  if (digits === undefined || sign.length > 1 || !DIGITS[mark].test(digits)) return undefined;
  // Nobody groups the digits before an exponent.
  if (exponent && /\D/.test(digits.replace(mark, ""))) return undefined;
  const bare = digits
    .split(mark)
    .map((part) => part.replace(/\D/g, ""))
    .join(".");
  return Number(`${sign}${bare}e${Number(exponent?.slice(1) ?? 0) - (unit === "%" ? 2 : 0)}`);
}

export const isNumeric = (cell: string): boolean => (toNumber(cell, ".") ?? toNumber(cell, ",")) !== undefined;

/** A postcode or a long serial number would lose digits as a number. */
export const isCode = (cell: string): boolean => /^(0\d\d+|\d{17,})$/.test(cell);

/** The only mark under which the cell is a number, or `"either"` if the two give different numbers. */
export function markOf(cell: string): DecimalMark | "either" | undefined {
  if (!/[.,．，]/.test(cell)) return undefined;
  const [point, comma] = [toNumber(cell, "."), toNumber(cell, ",")];
  return point === comma ? undefined : comma === undefined ? "." : point === undefined ? "," : "either";
}
