import { type Length, parseLength } from "../../length.ts";

/** A length of TeX's as an attribute spells it: `.5\textwidth` is `50%`. Nothing if it takes TeX to work it out. */
export function sizeAttribute(tex: string): string | undefined {
  const written = tex.replace(/[{}\s]/g, "");
  const [, factor] = /^([\d.]*)\\(?:(?:text|line|column|paper)(?:width|height)|hsize)$/.exec(written) ?? [];
  if (factor !== undefined) return `${Number((Number(factor || 1) * 100).toFixed(2))}%`;
  const [, number, unit] = /^([\d.]+)(em|ex|\\baselineskip)$/.exec(written) ?? [];
  if (number) return `${Number(number) * (unit === "ex" ? 0.45 : unit === "em" ? 1 : 1.25)}em`;
  return /[a-z]$/.test(written) && parseLength(written) ? written : undefined;
}

export const lengthOf = (tex: string): Length | undefined => parseLength(sizeAttribute(tex) ?? "");
