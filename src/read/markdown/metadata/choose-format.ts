import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import { EVERY_FORMAT, type Format, formatNamed, TEX, TYPST, twinOf } from "../../../document/settings/formats.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { didYouMean } from "../../../scene/nearest.ts";
import { keysForPdf } from "../quarto/reveal-keys.ts";
import { entriesOfMap, partOf, type WrittenEntry } from "./entries.ts";

const namesIn = (value: unknown): string[] =>
  [value ?? []].flat().flatMap((item) => (isMap(item) ? Object.keys(item) : String(item)));

/** The format that is asked for, else the first in `format:` that suits the output's name. */
export function chooseFormat(entry: WrittenEntry | undefined, file: VFile): Format {
  const { to, suitable = [] } = file.data.request ?? {};
  const names = namesIn(entry?.value);
  const isSuitable = (format: Format | undefined): boolean =>
    (suitable.length > 0 ? suitable : EVERY_FORMAT).includes(format as Format);
  const named = names.map(formatNamed).filter(isSuitable);
  // A document that names Typst beside another format may well be set up for Quarto's, and not for ours.
  const format = to ?? named.find((each) => !TYPST.includes(each as Format)) ?? named[0] ?? suitable[0];
  // Only a weave has a request, and only a weave needs a format.
  if (format || !entry || names.length === 0 || !file.data.request) return format ?? "beamer";
  const hint = didYouMean(String(names[0]), EVERY_FORMAT) || `; the formats are ${EVERY_FORMAT.join(", ")}`;
  return fail(file, `unknown format "${names[0]}"${hint}`, entry.place);
}

/** The twin of a format, if the PDF is to be made by the other engine. `named` is the front matter's engine. */
export function formatForEngine(format: Format, named: unknown, file: VFile): Format {
  const { pdf } = file.data.request ?? {};
  if (!pdf) return format;
  const isTypst = pdf.engine ? pdf.engine === "typst" : TYPST.includes(format) || named === "typst" || !pdf.hasTex;
  if (isTypst && TEX.includes(format) && !pdf.engine && named !== "typst")
    file.info("no TeX is installed, so Typst makes the PDF; --pdf-engine typst leaves out this line");
  return isTypst === TYPST.includes(format) ? format : (twinOf(format) ?? format);
}

/** Quarto's way: the keys that stand under the name of this format. Typst falls back on those for TeX, or for reveal.js. */
export function entriesUnder(entry: WrittenEntry | undefined, format: Format): WrittenEntry[] {
  const named = namesIn(entry?.value).map(formatNamed);
  if (format === "typst-slides" && !named.includes(format) && !named.includes("beamer"))
    return keysForPdf(entriesNamed(entry, "revealjs"));
  const own = entriesNamed(entry, format);
  return own.length === 0 && TYPST.includes(format) ? entriesNamed(entry, twinOf(format)) : own;
}

function entriesNamed(entry: WrittenEntry | undefined, format: Format | undefined): WrittenEntry[] {
  if (!entry) return [];
  if (Array.isArray(entry.value)) return entry.value.flatMap((_, index) => entriesNamed(partOf(entry, index), format));
  const name = isMap(entry.value) ? Object.keys(entry.value).find((each) => formatNamed(each) === format) : undefined;
  const { value, yaml } = name === undefined ? { value: undefined, yaml: undefined } : partOf(entry, name);
  return isMap(value) ? entriesOfMap(value, yaml, entry.place).map((each) => ({ ...each, isAimed: true })) : [];
}
