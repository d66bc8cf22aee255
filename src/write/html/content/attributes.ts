import type { Properties } from "hast";
import type { Nodes } from "mdast";
import { type Look, TYPE_SIZES } from "../../../document/look.ts";
import type { Reveal } from "../../../document/resolved.ts";
import { attributesOf } from "../../../document/tree.ts";
import { formatSteps, intersectionOfSteps } from "../../../scene/steps.ts";

const PASSED = /^(style|lang|dir|title|role|target|rel|download|hidden|tabindex|translate|(aria|data)-.+)$/;
/** These have been acted on by now. */
const SPENT = [
  "uncover",
  "only",
  "width",
  "height",
  "alt",
  "background-image",
  "visibility",
  "when-format",
  "unless-format",
  "when-meta",
  "unless-meta",
];

/** A node's `{#id .class key=value}`. As in pandoc, a key that is not HTML's gains `data-`; so does an event handler. */
export function propertiesOf(node: Nodes): Properties {
  const { id, classes, values } = attributesOf(node);
  const entries = Object.entries(values)
    .filter(([name]) => /^[a-z][\w.:-]*$/i.test(name) && !SPENT.includes(name))
    .map(([name, value]) => [PASSED.test(name) ? name : `data-${name.toLowerCase()}`, name === "hidden" || value]);
  const look = "look" in node && node.look ? styleOf(node.look) : "";
  return {
    id: "id" in node ? node.id : id,
    className: classes,
    ...(look && { style: look }),
    ...Object.fromEntries(entries),
  };
}

/** A size is a share of the body's, and not of what surrounds it, as in TeX. */
function styleOf({ size, colour, isBold, isItalic, isMono }: Look): string {
  const declarations = [
    size && `font-size:calc(var(--lit-body) * ${TYPE_SIZES[size]})`,
    colour && `color:#${colour}`,
    isBold && "font-weight:bold",
    isItalic && "font-style:italic",
    isMono && "font-family:var(--lit-mono, monospace)",
  ];
  return declarations.filter(Boolean).join(";");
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
