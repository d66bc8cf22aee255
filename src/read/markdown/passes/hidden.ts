import type { Heading, Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { slideLevelOf } from "../../../document/frames/slide-level.ts";
import type { Metadata } from "../../../document/metadata.ts";
import { DECKS, isOfFamily } from "../../../document/settings/formats.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { definitionsIn } from "../../../document/tex-macros/definitions.ts";
import {
  attributesOf,
  childrenOf,
  eachNode,
  hasClass,
  isRawTex,
  standingAt,
  trimInlines,
} from "../../../document/tree.ts";
import { asInterim } from "../nodes.ts";

type Hiding = "always" | "here" | undefined;

/**
 * Takes out what is marked hidden, before anything can cite, number or look for it. Its code still runs, since later
 * figures may use its names, and so do the macros of what is hidden in every format.
 */
export function leaveOutHidden(): (tree: Root, file: VFile) => undefined {
  return (tree) => {
    const metadata = tree.data?.metadata;
    if (!metadata) return;
    let level: number | undefined;
    // A rule ends a frame, but not the section around it.
    const ends = (node: RootContent, depth: number): boolean => {
      level ??= slideLevelOf(tree);
      return node.type === "heading" ? node.depth <= depth : node.type === "thematicBreak" && depth >= level;
    };
    // Quarto hides the one slide, even if that opens a section.
    const reachOf = (heading: Heading): number =>
      tree.data?.isQuarto && DECKS.includes(metadata.format) && attributesOf(heading).values.visibility
        ? Math.max(heading.depth, slideLevelOf(tree))
        : heading.depth;
    const leaveOut = (parent: Nodes): void => {
      let under: { depth: number; hiding: Hiding } | undefined;
      let previous: Hiding;
      const kept = childrenOf(parent).flatMap((node) => {
        if (under && ends(node, under.depth)) under = undefined;
        const hiding =
          under?.hiding ?? (asInterim(node, "chunkCaption") ? previous : hidingOf(bearerOf(node), metadata));
        previous = hiding;
        if (hiding && node.type === "heading") under ??= { depth: reachOf(node), hiding };
        if (hiding) return remainsOf(node, hiding === "always" && parent.type !== "paragraph");
        const count = childrenOf(node).length;
        leaveOut(node);
        const isEmptied =
          node.type === "paragraph" && node.children.length < count && trimInlines(node.children).length === 0;
        return isEmptied ? [] : node;
      });
      if ("children" in parent) Object.assign(parent, { children: kept });
    };
    leaveOut(tree);
  };
}

/** A figure's attributes are written on its image. */
function bearerOf(node: RootContent): RootContent {
  const subject = node.type === "captioned" ? node.children[0] : undefined;
  return (subject?.type === "paragraph" && subject.children[0]) || node;
}

function hidingOf(node: RootContent, { format, values: keys }: Metadata): Hiding {
  const { values } = attributesOf(node);
  if (values.visibility?.toLowerCase() === "hidden" || (node.type === "div" && hasClass(node, "hidden")))
    return "always";
  const [isVisible, isHidden] = [hasClass(node, "content-visible"), hasClass(node, "content-hidden")];
  if (!isVisible && !isHidden) return undefined;
  const isSet = (path: string): boolean =>
    path.split(".").reduce<unknown>((value, name) => (isMap(value) ? value[name] : undefined), keys) === true;
  const tests = { format: (name: string) => isOfFamily(format, name), meta: isSet, profile: () => false };
  const conditions = Object.entries(tests).flatMap(([kind, test]) =>
    ["when", "unless"].flatMap((sense) => {
      const names = values[`${sense}-${kind}`]?.split(/\s*,\s*/);
      return names ? names.some(test) === (sense === "when") : [];
    }),
  );
  if (conditions.every(Boolean) !== isHidden) return undefined;
  return conditions.length === 0 ? "always" : "here";
}

function remainsOf(hidden: RootContent, keepsMacros: boolean): RootContent[] {
  const remains: RootContent[] = [];
  eachNode(hidden, (node) => {
    if (node.type === "chunk" && !node.options.diagram) remains.push({ ...node, isOffPage: true });
    const tex = isRawTex(node) || node.type === "formula" ? node.value : asInterim(node, "texCommand")?.value;
    for (const { start, end } of keepsMacros ? definitionsIn(tex ?? "") : [])
      remains.push({ type: "rawBlock", format: "tex", value: tex?.slice(start, end) ?? "", ...standingAt(node) });
  });
  return remains;
}
