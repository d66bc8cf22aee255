// Where TeX counts in a way of the author's own, its numbers are the true ones, and ours give way.
import type { Root } from "mdast";
import type { Metadata } from "../metadata.ts";
import { TEX } from "../settings/formats.ts";
import { eachNode, isRawTex } from "../tree.ts";
import { labelsIn } from "./equations.ts";
import type { FloatKind, Kind } from "./kinds.ts";

const COUNTERS: Partial<Record<Kind, string>> = {
  fig: "figure",
  tbl: "table",
  eq: "equation",
  sec: "(?:chapter|(?:sub)*section)",
};
const USUAL_CLASS = /^(article|report|book|beamer|scr(artcl|reprt|book))$/;
const RAW_FLOAT = /\\begin\{((?:wrap|sideways)?(figure|table)\*?)\}([\s\S]*?)\\end\{\1\}/g;

export function kindsThatTexCounts(tree: Root, { format, settings, setUp }: Metadata): Set<Kind> {
  if (!TEX.includes(format)) return new Set();
  const texts = [setUp.tex];
  eachNode(tree, (node) => isRawTex(node) && texts.push(node.value));
  const tex = texts.join("\n");
  const hasOwnClass = !USUAL_CLASS.test(settings.documentclass ?? "article");
  const hasOwnSections = settings["top-level-division"] === "part" || /\\(chapter|(sub)*section) ?[[{]/.test(tex);
  const isRestyled = (kind: Kind): boolean => {
    const counter = COUNTERS[kind];
    if (!counter || (format === "beamer" && kind === "sec")) return false;
    const restyling = String.raw`\\the${counter}\b|\\(numberwithin|counterwith(in|out)|(set|addto)counter)\*?\{${counter}\}`;
    return (format === "latex" && hasOwnClass) || (kind === "sec" && hasOwnSections) || new RegExp(restyling).test(tex);
  };
  return new Set((Object.keys(COUNTERS) as Kind[]).filter(isRestyled));
}

/** The captioned `figure` and `table` environments in raw TeX, with their labels. */
export function rawFloatsIn(tex: string): { kind: FloatKind; labels: string[] }[] {
  return [...tex.matchAll(RAW_FLOAT)].flatMap(([, , name, body = ""]) =>
    /\\caption\s*[[{]/.test(body) ? { kind: name === "table" ? "tbl" : "fig", labels: labelsIn(body) } : [],
  );
}
