import type { Nodes } from "mdast";
import type { Figure } from "../../../document/resolved.ts";
import type {} from "../../../scene/motion.ts";
import type { Motion } from "./motion.ts";

export const isAnimated = ({ pictures, history = [] }: Figure): boolean =>
  [...pictures.map(({ scene }) => scene), ...history].some(({ footage }) => footage);

/** What writes motion, if any of the nodes moves. */
export async function loadMotion(nodes: Nodes[], isDeck: boolean): Promise<Motion | undefined> {
  const figures = nodes.filter((node): node is Figure => node.type === "figure");
  const uses = {
    animations: figures.some(isAnimated),
    figures: figures.some(({ morph }) => morph),
    code: nodes.some((node) => node.type === "alternatives" && node.morph),
  };
  if (!Object.values(uses).includes(true)) return undefined;
  return (await import("./motion.ts")).motionFor(uses, isDeck);
}
