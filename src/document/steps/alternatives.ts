import type { Nodes } from "mdast";
import type { Alternatives } from "../resolved.ts";
import type { Div, Flow } from "../syntax.ts";
import { attributesOf, hasClass, standingAt } from "../tree.ts";
import { isInvisible } from "../visibility.ts";
import type { StepCounter } from "./counter.ts";

/** Each block is one alternative, except that a heading keeps what stands under it, and notes what they follow. */
function groupsOf(blocks: Flow[]): Flow[][] {
  const groups: Flow[][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    const isUnderHeading = last?.[0]?.type === "heading" && block.type !== "heading";
    if (last && (isUnderHeading || block.type === "notes")) last.push(block);
    // The change from one to the next is a pause already.
    else if (block.type !== "pause" && !isInvisible(block)) groups.push([block]);
  }
  return groups;
}

const turnOf = (children: Flow[]): Div => ({
  type: "div",
  attributes: { classes: [], values: {} },
  children,
  ...standingAt(children[0] as Flow),
});

/** The layers of reveal.js's `r-stack` share their room as turns do, but each keeps the steps that it has. */
export function stackLayers(div: Div): void {
  const children = groupsOf(div.children).map(turnOf);
  if (children.length > 1) div.children = [{ type: "alternatives", morph: false, children, ...standingAt(div) }];
}

function namesItsSteps(node: Nodes): boolean {
  const { values } = attributesOf(node.type === "block" ? node.children[0] : node);
  return values.only !== undefined || values.uncover !== undefined;
}

/** Leaves the div with one `alternatives` node. `resolve` numbers the steps inside a turn, which shows from `from` on. */
export function resolveAlternatives(div: Div, counter: StepCounter, resolve: (turn: Div, from: number) => void): void {
  const timed: { turn: Div; from: number }[] = [];
  const turns = groupsOf(div.children).map((children) => {
    const first = children[0] as Flow;
    const turn = turnOf(children);
    if (namesItsSteps(first)) resolve(turn, 1);
    else timed.push({ turn, from: counter.takeFor(first, (from) => resolve(turn, from)) });
    return turn;
  });
  for (const [index, { turn, from }] of timed.entries()) {
    const next = timed[index + 1];
    turn.data = {
      ...turn.data,
      reveals: [{ kind: "uncover", steps: [next ? { from, to: next.from - 1 } : { from }] }],
    };
  }
  for (const turn of turns) if (!turn.data?.reveals) liftSteps(turn);
  const morph = hasClass(div, "morph") || /^true$/i.test(div.attributes.values.morph ?? "");
  const alternatives: Alternatives = { type: "alternatives", morph, children: turns, ...standingAt(div) };
  div.children = turns.length > 0 ? [alternatives] : [];
}

/** The steps that a block names become its turn's, so that it keeps its room even with `only=`. */
function liftSteps(turn: Div): void {
  const own = turn.children[0]?.data?.reveals ?? [];
  turn.data = { ...turn.data, reveals: own.map(({ steps }) => ({ kind: "uncover", steps })) };
  for (const { data } of turn.children) {
    if (data?.reveals) data.reveals = data.reveals.filter((reveal) => !own.includes(reveal));
  }
}
