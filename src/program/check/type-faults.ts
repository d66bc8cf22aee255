// What `check` and the language server both make of the compiler's words.
import type { Place } from "../../document/place.ts";
import type { Module } from "../module/assemble.ts";
import { withoutVersions } from "../module/redefinitions.ts";

/** Without the names that only the assembled module has. */
export function inAuthorsTerms(text: string, isInDocument: boolean): { reason: string; note: string | undefined } {
  const [reason = "", ...details] = withoutVersions(text).split("\n");
  const isFigure = isInDocument && /LitDiagram|Diagram \| readonly Diagram\[\]/.test(reason);
  const shown = isFigure ? details.filter((detail) => !detail.includes("'Promise<")) : details;
  return {
    reason: isFigure ? "this figure's value is not a diagram, or an array of them" : reason,
    note: shown.map((detail) => detail.trim()).join("\n") || undefined,
  };
}

/** The codes from 7000 on ask for annotations, which a `js` chunk cannot have. */
export function isUntypedJavaScript(code: number, place: Place, { units }: Module): boolean {
  const isThere = (origin: Place): boolean => origin.line === place.line && origin.file === place.file;
  const piece = units.flatMap((unit) => unit.pieces).find(({ origins }) => origins.some(isThere));
  return code >= 7000 && code < 8000 && piece?.type === "chunk" && piece.language.startsWith("j");
}
