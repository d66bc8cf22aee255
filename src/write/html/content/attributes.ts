import type { Properties } from "hast";
import type { Nodes } from "mdast";
import type { Reveal } from "../../../document/resolved.ts";
import { attributesOf } from "../../../document/tree.ts";
import { formatSteps, intersectionOfSteps } from "../../../scene/steps.ts";

const PASSED = /^(style|lang|dir|title|role|target|rel|download|hidden|tabindex|translate|(aria|data)-.+)$/;
/** These have been acted on by now. */
const SPENT = ["uncover", "only", "width", "height", "alt", "fig-alt", "background-image"];

/** A node's `{#id .class key=value}`. As in pandoc, a key that is not HTML's gains `data-`; so does an event handler. */
export function propertiesOf(node: Nodes): Properties {
  const { id, classes, values } = attributesOf(node);
  const entries = Object.entries(values)
    .filter(([name]) => /^[a-z][\w.:-]*$/i.test(name) && !SPENT.includes(name))
    .map(([name, value]) => [PASSED.test(name) ? name : `data-${name.toLowerCase()}`, name === "hidden" || value]);
  return { id: "id" in node ? node.id : id, className: classes, ...Object.fromEntries(entries) };
}

/** The attributes by which `slides/steps.js` knows when an element shows. */
export function revealProperties(reveals: readonly Reveal[]): Properties {
  const stepsOf = (kind: Reveal["kind"]): string | undefined => {
    const sets = reveals.filter((reveal) => reveal.kind === kind).map(({ steps }) => steps);
    return sets.length > 0 ? formatSteps(sets.reduce(intersectionOfSteps)) : undefined;
  };
  return { dataUncover: stepsOf("uncover"), dataOnly: stepsOf("only") };
}

/** Whether following this address would run code. Browsers overlook spaces and control characters in a scheme. */
export const runsCode = (url: string): boolean => /^(javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]/gu, ""));
