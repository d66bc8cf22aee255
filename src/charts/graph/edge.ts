import { ARROW_OPTIONS, type ArrowLook, type ArrowOptions, toArrowLook } from "../../diagram/arrows/arrow-options.ts";
import { arrowAlong } from "../../diagram/arrows/shafts.ts";
import { Diagram } from "../../diagram/diagram.ts";
import { options } from "../../geometry/arguments.ts";
import type { Curve } from "../../geometry/curve.ts";
import { shownWith } from "../annotate/steps.ts";

/** How one edge looks: the options of an arrow, and these. */
export interface EdgeOptions extends Omit<ArrowOptions, "label"> {
  /** A diagram, or a string to be set a little smaller than the nodes. */
  readonly label?: Diagram | string | number;
  /** The colour of the arrow and its label. */
  readonly color?: string;
  /** Makes the shaft dashed. */
  readonly dashed?: boolean;
  /** The steps at which it shows, as in `"2-"`. It never shows without both of its nodes. */
  readonly uncover?: string | number;
}

/** An edge, checked. Its ends are indices of nodes. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly label: Diagram | undefined;
  readonly given: EdgeOptions;
  readonly look: ArrowLook;
}

export const isElbow = ({ look }: Edge): boolean => look.route === "elbow";

/** What a kind of figure does with edges unless it is told otherwise. */
export interface EdgeDefaults {
  readonly arrow: ArrowOptions;
  readonly setLabel: (label: string | number) => Diagram;
}

/** A label alone stands for options that hold only that. */
export function toEdgeOptions(caller: string, given: EdgeOptions | EdgeOptions["label"]): EdgeOptions {
  if (typeof given === "string" || typeof given === "number" || given instanceof Diagram) return { label: given };
  return options(caller, given ?? {}, [...ARROW_OPTIONS, "color", "dashed", "uncover"]);
}

/** An edge that shapes its own shaft takes no shape from the common options. */
export function overriding(common: EdgeOptions, own: EdgeOptions): EdgeOptions {
  const { route: _route, cornerRadius: _radius, bend: _bend, arrowShaft: _shaft, ...shapeless } = common;
  return { ...(own.bend || own.arrowShaft || (own.route && !common.route) ? shapeless : common), ...own };
}

function labelOf({ label }: EdgeOptions, setLabel: EdgeDefaults["setLabel"]): Diagram | undefined {
  if (label === "") return undefined;
  return typeof label === "string" || typeof label === "number" ? setLabel(label) : label;
}

export function toEdge(caller: string, from: number, to: number, given: EdgeOptions, defaults: EdgeDefaults): Edge {
  const { color: _color, dashed: _dashed, uncover: _uncover, ...arrow } = given;
  const label = labelOf(given, defaults.setLabel);
  return { from, to, label, given, look: toArrowLook(caller, { ...defaults.arrow, ...arrow, label }) };
}

/** `ends` are the pictures of its two nodes, and `unit` the em that dashes go by. */
export function drawEdge({ given, look }: Edge, shaft: Curve, ends: readonly Diagram[], unit: number): Diagram {
  const { color, dashed, uncover } = given;
  let arrow = new Diagram(arrowAlong(shaft, look));
  if (color !== undefined) arrow = arrow.lc(color).fc(color);
  if (dashed) arrow = arrow.dashingL([0.25 * unit, 0.2 * unit]);
  return shownWith(ends, uncover === undefined ? arrow : arrow.uncover(uncover));
}
