import type { Nodes } from "mdast";
import { complementOfSteps, type Steps } from "../../scene/steps.ts";
import { warn } from "../messages.ts";
import type { FragmentEffect, Reveal } from "../resolved.ts";
import { attributesOf, eachNode, hasClass } from "../tree.ts";
import type { StepCounter } from "./counter.ts";

type Timing = (step: number) => Steps;

const from: Timing = (step) => [{ from: step }];
const during: Timing = (step) => [{ from: step, to: step }];
const before: Timing = (step) => complementOfSteps(from(step));
const after: Timing = (step) => from(step + 1);

interface Kind {
  /** When it shows, if not always. */
  shows?: Timing;
  tint?: [colour: string, when: Timing];
  /** Only reveal.js can draw it. */
  isWebOnly?: boolean;
}

const PALE = "A6AEB8";
const HIGHLIGHTS = { red: "FF2C2D", green: "17A82E", blue: "1B91FF" };
const APPEARS: Kind = { shows: from };
/** The classes by which a fragment of reveal.js does something other than appear. */
const KINDS = new Map<string, Kind>([
  ["fade-out", { shows: before }],
  ["fade-in-then-out", { shows: during }],
  ["current-visible", { shows: during }],
  ["semi-fade-out", { tint: [PALE, from] }],
  ["fade-in-then-semi-out", { shows: from, tint: [PALE, after] }],
  ...Object.entries(HIGHLIGHTS).flatMap(([name, colour]): [string, Kind][] => [
    [`highlight-${name}`, { tint: [colour, from] }],
    [`highlight-current-${name}`, { tint: [colour, during] }],
  ]),
  ...["grow", "shrink", "strike", "custom"].map((name): [string, Kind] => [name, { isWebOnly: true }]),
]);

export interface Fragment {
  /** The step at which it appears for good, or 1. */
  from: number;
  reveals: Reveal[];
  effect?: FragmentEffect | undefined;
}

function indexOf(node: Nodes): number | undefined {
  const index = attributesOf(node).values["fragment-index"];
  return hasClass(node, "fragment") && index !== undefined ? Number(index) || 0 : undefined;
}

/** Gives each `.fragment` of one frame its step. */
export class Fragments {
  private stepsByIndex: Map<number, number> | undefined;

  constructor(
    private readonly frame: Nodes,
    private readonly counter: StepCounter,
    private readonly isPdfDeck: boolean,
  ) {}

  take(bearer: Nodes): Fragment | undefined {
    if (!hasClass(bearer, "fragment")) return undefined;
    const step = this.stepOf(bearer);
    const attributes = attributesOf(bearer);
    const { "fragment-index": _, ...values } = attributes.values;
    // The class goes, or reveal.js would count it again. A frame that is placed twice shares its attributes with its copy.
    const classes = attributes.classes.filter((name) => name !== "fragment");
    Object.assign(bearer, { attributes: { ...attributes, classes, values } });
    const name = classes.find((each) => KINDS.has(each));
    const { shows, tint, isWebOnly } = KINDS.get(name ?? "") ?? APPEARS;
    if (isWebOnly && this.isPdfDeck)
      warn(this.counter.file, `only reveal.js shows a fragment's "${name}"; for a colour, use highlight-red`, bearer);
    return {
      from: shows === from ? step : 1,
      reveals: shows && shows !== from ? [{ kind: "uncover", steps: shows(step) }] : [],
      effect: tint || isWebOnly ? { step, tint: tint && { colour: tint[0], steps: tint[1](step) } } : undefined,
    };
  }

  /** Those with an index take their steps together, smallest first, where the first of them stands. */
  private stepOf(bearer: Nodes): number {
    const index = indexOf(bearer);
    if (index === undefined) return this.counter.takeNext(bearer);
    if (!this.stepsByIndex) {
      const indexes = new Set<number>();
      eachNode(this.frame, (node) => indexes.add(indexOf(node) ?? index));
      const sorted = [...indexes].sort((a, b) => a - b);
      this.stepsByIndex = new Map(sorted.map((each) => [each, this.counter.takeNext(bearer)]));
    }
    return this.stepsByIndex.get(index) ?? 1;
  }
}
