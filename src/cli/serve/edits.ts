// From the lines that a save changed to the slides that they are on.
import type { Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { commonEnds } from "../../document/common-ends.ts";
import { placeOf } from "../../document/place.ts";
import { attributesOf, eachNode } from "../../document/tree.ts";

/** The texts of a document's files, by their names. */
export type Sources = ReadonlyMap<string, string>;

/** From the first line of a file that differs to the last, as they are numbered now. */
export interface Edit {
  file: string;
  first: number;
  last: number;
}

export function editsBetween(before: Sources, after: Sources): Edit[] {
  return [...after].flatMap(([file, text]) => {
    const earlier = before.get(file);
    if (earlier === undefined || earlier === text) return [];
    const lines = text.split("\n");
    const [head, tail] = commonEnds(earlier.split("\n"), lines);
    // After a deletion, what is left of its slide stands above the gap or below it.
    const last = lines.length - tail;
    return { file, first: Math.min(head + 1, last), last: Math.max(head + 1, last) };
  });
}

/** Gives an id to each frame that has no heading to take one from, so that the page can find it. */
export function nameFrames(tree: Root): void {
  const unnamed = tree.children.filter((node) => node.type === "frame").filter((frame) => !frame.attributes.id);
  for (const [index, frame] of unnamed.entries()) frame.attributes = { ...frame.attributes, id: `lit-frame-${index}` };
}

/** The ids of a deck's frames and sections that hold an edit. A line belongs with the last node that starts up to it. */
export function editedSlides(tree: Root, file: VFile, edits: Edit[]): string[] {
  if (!tree.children.some((node) => node.type === "frame")) return [];
  const edited = new Set<Nodes>();
  for (const { file: name, first, last } of edits) {
    let nearest: { line: number; slide: Nodes } | undefined;
    for (const slide of tree.children) {
      eachNode(slide, (node) => {
        const { file: home, line } = placeOf(node, file);
        if (!node.position || home !== name || line > last) return;
        if (line >= first) edited.add(slide);
        if (line <= first && line > (nearest?.line ?? 0)) nearest = { line, slide };
      });
    }
    if (nearest) edited.add(nearest.slide);
  }
  return tree.children.flatMap((slide) => (edited.has(slide) && attributesOf(slide).id) || []);
}
