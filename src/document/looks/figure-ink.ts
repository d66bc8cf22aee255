// A figure is drawn for white paper. On a dark ground, its lines and words are made light wherever they would vanish.
import { outlineBounds } from "../../geometry/bounds.ts";
import type { Paint, PathItem, Scene } from "../../scene/scene.ts";
import { CONTRAST, channelsOf, contrast, mix, readableOn, WHITE } from "../colours.ts";
import type { Colours } from "./palette.ts";
import { colourOf, type Leaf, mapLeaves, paintOf, Underlay } from "./underlay.ts";

/** In output units: a shape up to this size may be an arrowhead or a dot. */
const LARGEST_MARK = 16;
/** With less contrast than this, two colours look alike. */
const ALIKE = 2;
/** A colour with this contrast to a dark ground has about as much to white. */
const HALF_TONE = 4;
const HAIRLINE = { width: 0.4, cap: "butt", join: "round", miterLimit: 4, dashes: [], dashOffset: 0 } as const;

const isBlack = (hex: string): boolean => channelsOf(hex).every((channel) => channel < 0.22);
const isPale = (paint: Paint): boolean => contrast(colourOf(paint).hex, WHITE) < ALIKE;

function sizeOf({ outline }: PathItem): number {
  const [left, bottom, right, top] = outlineBounds(outline);
  return Math.max(right - left, top - bottom);
}

/** Tells the filled shapes that are just ink, such as arrowheads, dots and silhouettes, from those that have a colour. */
function markTester(leaves: Leaf[]): (path: PathItem, fill: string) => boolean {
  const lineColours = new Set<string>();
  let [smallestPale, hasPaleText] = [Infinity, false];
  for (const { item } of leaves) {
    if (item.kind === "text") hasPaleText ||= isPale(item.paint);
    if (item.kind !== "path") continue;
    if (item.stroke && !item.fill) lineColours.add(colourOf(item.stroke.paint).hex);
    if (item.fill && isPale(item.fill.paint)) smallestPale = Math.min(smallestPale, sizeOf(item));
  }
  // Beside white shapes of its own size, as on a chessboard, black is a colour.
  const largest = Math.min(LARGEST_MARK, 0.9 * smallestPale);
  const hasPale = hasPaleText || smallestPale < Infinity;
  return (path, fill) => {
    if (isBlack(fill)) return sizeOf(path) < largest || (!path.stroke && !hasPale);
    return !path.stroke && lineColours.has(fill) && sizeOf(path) < largest;
  };
}

/** Fills keep their colours, since the talk may speak of them, and what lies on a pale fill stays dark. */
export function inkedFor({ paper, ink }: Pick<Colours, "paper" | "ink">, scene: Scene): Scene {
  const leaves: Leaf[] = [];
  mapLeaves(scene, (leaf) => {
    leaves.push(leaf);
    return leaf.item;
  });
  const underlay = new Underlay(leaves, paper);
  const isMark = markTester(leaves);

  /** A line that runs from the ground onto a pale shape would lose one end in its own colour, and the other in the ink. */
  function crossesOver(leaf: Leaf, hex: string): boolean {
    const grounds = leaf.item.kind === "path" && !leaf.item.fill ? underlay.along(leaf) : [];
    return [hex, ink].every((colour) => grounds.some((ground) => contrast(colour, ground) < ALIKE));
  }

  function lifted(paint: Paint, leaf: Leaf): Paint {
    const { hex, alpha } = colourOf(paint);
    if (paint.kind !== "colour" || contrast(hex, paper) >= CONTRAST.lines) return paint;
    if (crossesOver(leaf, hex)) return paintOf(readableOn(paper, hex, HALF_TONE), alpha);
    const ground = underlay.under(leaf);
    if (contrast(hex, ground) >= CONTRAST.lines || contrast(ink, ground) < CONTRAST.lines) return paint;
    return paintOf(isBlack(hex) ? ink : readableOn(ground, hex), alpha);
  }

  function inkedPath(path: PathItem, leaf: Leaf): PathItem {
    const { fill, stroke } = path;
    const outlined = (): PathItem =>
      stroke ? { ...path, stroke: { ...stroke, paint: lifted(stroke.paint, leaf) } } : path;
    if (!fill) return outlined();
    const { hex, alpha } = colourOf(fill.paint);
    if (isMark(path, hex)) return { ...outlined(), fill: { ...fill, paint: lifted(fill.paint, leaf) } };
    if (!stroke) {
      const isLost = isBlack(hex) && contrast(hex, underlay.under(leaf)) < ALIKE;
      return isLost ? { ...path, stroke: { ...HAIRLINE, paint: paintOf(ink, alpha / 2) } } : path;
    }
    // A pale shape shows by itself, and a dark outline is what parts it from its neighbours.
    const showsByItself = contrast(mix(hex, alpha * leaf.opacity, paper), ink) < ALIKE;
    const closesSeams = colourOf(stroke.paint).hex === hex && !isBlack(hex);
    return showsByItself || closesSeams ? path : outlined();
  }

  for (const leaf of leaves) {
    const { item } = leaf;
    if (item.kind === "text") leaf.item = { ...item, paint: lifted(item.paint, leaf) };
    else if (item.kind === "path") leaf.item = inkedPath(item, leaf);
  }
  return mapLeaves(scene, ({ order }) => (leaves[order] as Leaf).item);
}
