import type { Node } from "mdast";
import type { Reveal } from "../../document/resolved.ts";
import { formatSteps, includesStep, intersectionOfSteps } from "../../scene/steps.ts";
import { type Context, environment } from "./context.ts";

/** A node's reveals, at most one of each kind, with `only` outermost. */
function revealsOf(node: Node): { kind: Reveal["kind"]; steps: string }[] {
  const reveals = node.data?.reveals;
  if (!reveals) return [];
  return (["uncover", "only"] as const).flatMap((kind) => {
    const sets = reveals.filter((reveal) => reveal.kind === kind).map(({ steps }) => steps);
    return sets.length === 0 ? [] : { kind, steps: formatSteps(sets.reduce(intersectionOfSteps)) };
  });
}

/** The context inside a node, which shows no more often than the node does. */
export function within(node: Node, context: Context): Context {
  const reveals = node.data?.reveals;
  if (!reveals) return context;
  return { ...context, steps: reveals.map(({ steps }) => steps).reduce(intersectionOfSteps, context.steps) };
}

/** Names no step after the one that the fragment takes, since beamer would add a slide for it. */
function tinted(node: Node, tex: string, ending: string): string {
  const { step = 0, tint } = node.data?.effect ?? {};
  if (!tint) return tex;
  const colour = `\\color[HTML]{${tint.colour}}`;
  const choice = includesStep(tint.steps, step)
    ? `\\only<${formatSteps(tint.steps)}>{${colour}}`
    : `\\alt<-${step}>{}{${colour}}`;
  return `{${choice}${tex}${ending}}`;
}

export const revealInline = (node: Node, tex: string): string =>
  revealsOf(node).reduce((inner, { kind, steps }) => `\\${kind}<${steps}>{${inner}}`, tinted(node, tex, ""));

export const revealBlock = (node: Node, tex: string): string =>
  revealsOf(node).reduce(
    (inner, { kind, steps }) =>
      kind === "only" ? `\\only<${steps}>{${inner}\n\\par}` : environment(`uncoverenv<${steps}>`, `${inner}\n\\par`),
    tinted(node, tex, "\n\\par"),
  );

/** The overlay argument of an `\item`. */
export function itemOverlay(node: Node): string {
  const actions = revealsOf(node).map(({ kind, steps }) => (kind === "only" ? `only@${steps}` : steps));
  return actions.length > 0 ? `<${actions.join("|")}>` : "";
}
