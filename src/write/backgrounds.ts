// A picture behind one slide, as reveal.js's attributes describe it.
import type { Nodes } from "mdast";
import type { Metadata } from "../document/metadata.ts";
import { attributesOf, childrenOf } from "../document/tree.ts";
import { descendants } from "./nodes.ts";
import { REVEAL_PIXELS } from "./sizing/paper.ts";

/** A fainter picture leaves any words readable. */
const LEAST_DISTURBING_OPACITY = 0.5;
const WIDEST_EMBLEM = 1 / 3;

export function backgroundOption(slide: Nodes, name: "size" | "position" | "opacity"): string | undefined {
  const { values } = attributesOf(slide);
  return (values[`background-${name}`] ?? values[`data-background-${name}`])?.trim().toLowerCase();
}

export function backgroundOpacity(slide: Nodes): number {
  const opacity = Number.parseFloat(backgroundOption(slide, "opacity") ?? "");
  return opacity >= 0 && opacity < 1 ? opacity : 1;
}

/** A picture that is much narrower than the slide is a logo, which the author has put clear of the words. */
function isEmblem(slide: Nodes): boolean {
  const [, number, unit] = /^([\d.]+)(%|px)/.exec(backgroundOption(slide, "size") ?? "") ?? [];
  return Number(number) / (unit === "px" ? REVEAL_PIXELS.width : 100) <= WIDEST_EMBLEM;
}

const setsColour = (node: Nodes): boolean =>
  ("look" in node && node.look?.colour !== undefined) ||
  /color/i.test(
    node.type === "rawBlock" || node.type === "rawInline" ? node.value : (attributesOf(node).values.style ?? ""),
  );

function hasWords(node: Nodes): boolean {
  if (node.type === "text") return node.value.trim() !== "";
  return ["formula", "inlineCode"].includes(node.type) || (node.type !== "notes" && childrenOf(node).some(hasWords));
}

/**
 * Whether these parts of a frame or a section's page need a panel between them and its picture, which may be dark or
 * busy. An author who chose any colours has seen to that.
 */
export function needsBacking(slide: Nodes, parts: readonly Nodes[], { format, settings }: Metadata): boolean {
  const { picture, isNamed } = slide.data?.ground ?? {};
  if (!picture || isNamed || backgroundOpacity(slide) < LEAST_DISTURBING_OPACITY) return false;
  if (isEmblem(slide)) return false;
  const hasStyles = settings.css.length > 0 || settings["header-includes"].some(({ html }) => /color/i.test(html));
  if (hasStyles && format === "revealjs") return false;
  return parts.some(hasWords) && ![slide, ...descendants(parts)].some(setsColour);
}
