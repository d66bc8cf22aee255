import { existsSync } from "node:fs";
import type { VFile } from "vfile";
import type { Place } from "../document/place.ts";
import type { ChunkOptions, OptionFaults } from "../document/settings/chunk-options.ts";
import type { SourceCode } from "../document/syntax.ts";
import { didYouMean } from "../scene/nearest.ts";
import { locate, readDependency } from "./source.ts";

interface NumberedLine {
  text: string;
  line: number;
}

/** `#region NAME` and `#endregion`, in a comment of any language. */
const regionMarker = (): RegExp => /^[^\p{L}\p{N}"'`]*#(end)?region(?:\s+([\p{L}\p{N}_](?:.*[\p{L}\p{N}_])?)|\b)/u;

export const CODE_IS_REPLACED = "the code here is replaced by that of the file";

/** The code that `file=`, `region=` and `lines=` select, or nothing if the block is to keep its `own`. */
export function readCodeFile(
  { file: target, region, lines: ranges }: ChunkOptions,
  own: string,
  at: Place,
  file: VFile,
  faults: OptionFaults,
): Pick<SourceCode, "value" | "origins"> | undefined {
  if (target === undefined) {
    const orphan = region !== undefined ? "region" : ranges !== undefined ? "lines" : undefined;
    if (orphan) faults.warn(`"${orphan}" has no effect without file=`, orphan);
    return undefined;
  }
  if (region !== undefined && ranges !== undefined) faults.fail("give lines= or region=, not both", "region");
  const located = locate(target, at.file, file);
  if (own.trim() !== "") {
    // To other tools, `file=` names where the code goes.
    const isThere = existsSync(located.path);
    const reason = isThere
      ? CODE_IS_REPLACED
      : `there is no file "${located.name}", so the code here is kept; filename= shows a name above it`;
    faults.warn(reason, "file");
    if (!isThere) return undefined;
  }
  const source = readDependency(located, at, file).replace(/\n$/, "");
  let lines = source.split("\n").map((text, index) => ({ text, line: index + 1 }));
  if (region !== undefined) lines = selectRegion(lines, region, located.name, faults);
  if (ranges !== undefined) lines = selectRanges(lines, ranges, located.name, faults);
  const margin = lines.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), 1e3);
  return {
    value: lines.map(({ text }) => text.slice(margin)).join("\n"),
    origins: lines.map(({ text, line }) => ({ file: located.name, line, column: Math.min(margin, text.length) + 1 })),
  };
}

/** Regions may nest, and several of one name are joined. The markers themselves are left out. */
function selectRegion(lines: NumberedLine[], region: string, name: string, faults: OptionFaults): NumberedLine[] {
  const known = new Set<string>();
  const selected: NumberedLine[] = [];
  let depth = 0;
  for (const line of lines) {
    const [marker, closes, label = ""] = regionMarker().exec(line.text) ?? [];
    if (marker === undefined) {
      if (depth > 0) selected.push(line);
    } else if (closes) depth = Math.max(0, depth - 1);
    else {
      known.add(label);
      if (depth > 0 || label === region) depth++;
    }
  }
  if (!known.has(region)) faults.fail(`${name} has no "#region ${region}"${didYouMean(region, known)}`, "region");
  if (depth > 0) faults.fail(`"#region ${region}" in ${name} has no "#endregion"`, "region");
  return selected;
}

function selectRanges(lines: NumberedLine[], ranges: string, name: string, faults: OptionFaults): NumberedLine[] {
  return ranges.split(",").flatMap((range) => {
    const match = /^(?=.*\d)(\d*)(-?)(\d*)$/.exec(range.trim());
    const first = Number(match?.[1] || 1);
    const last = match?.[2] ? Number(match[3] || Math.max(first, lines.length)) : first;
    if (!match || first < 1 || last < first) {
      faults.fail(`"lines" takes ranges such as 3-9, 12- or 1,4-6, not "${ranges}"`, "lines");
    }
    if (last > lines.length) faults.fail(`${name} has no line ${last}: it ends at line ${lines.length}`, "lines");
    return lines.slice(first - 1, last);
  });
}
