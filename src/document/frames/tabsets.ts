// Nobody clicks on a tab in a PDF, so on slides Quarto's tabs show in turn, each under a row of all their names.
import type { Heading, Paragraph, PhrasingContent, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Div, Flow } from "../syntax.ts";
import { attributesOf, eachNode, hasClass, standingAt } from "../tree.ts";

/** A grey that is fainter than the text on a light slide and on a dark one. */
const FAINT = "7C8591";
/** Each tab repeats all names, so more than this stay one under another. */
const MOST_TABS = 20;
const GAP = "\u00a0\u00a0\u00a0 ";

interface Tab {
  heading: Heading;
  body: Flow[];
}

/** A handout has only a frame's last step, so there the tabs stay blocks, and all show. */
export function showTabsInTurn(): (tree: Root) => void {
  return (tree) => {
    if (tree.data?.metadata?.settings.handout) return;
    eachNode(tree, (node) => {
      if (node.type === "div" && hasClass(node, "panel-tabset")) node.children = inTurn(node);
    });
  };
}

function inTurn(tabset: Div): Flow[] {
  const depth = tabset.children.find((node) => node.type === "heading")?.depth;
  const [before, tabs]: [Flow[], Tab[]] = [[], []];
  for (const node of tabset.children) {
    if (node.type === "heading" && node.depth === depth) tabs.push({ heading: node, body: [] });
    else (tabs.at(-1)?.body ?? before).push(node);
  }
  if (tabs.length < 2 || tabs.length > MOST_TABS) return tabset.children;
  const turns = tabs.map(
    ({ heading, body }): Div => ({
      type: "div",
      attributes: { id: attributesOf(heading).id, classes: [], values: {} },
      children: [rowOfNames(tabs, heading), ...body],
      ...standingAt(heading),
    }),
  );
  const attributes = { classes: ["alternatives"], values: {} };
  return [...before, { type: "div", attributes, children: turns, ...standingAt(tabset) }];
}

function rowOfNames(tabs: Tab[], current: Heading): Paragraph {
  const here = standingAt(current);
  const text = (value: string): PhrasingContent => ({ type: "text", value, ...here });
  const span = (classes: string[], children: PhrasingContent[], colour?: string): PhrasingContent => ({
    type: "span",
    attributes: { classes, values: {} },
    look: { isBold: true, colour },
    children,
    ...here,
  });
  const names = tabs.flatMap(({ heading }) => [
    text(GAP),
    heading === current ? span(["underline"], heading.children) : span([], [text(textOf(heading))], FAINT),
  ]);
  return { type: "paragraph", children: names.slice(1), ...here };
}
