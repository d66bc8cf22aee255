import { type Diagram, mempty } from "../../diagram/diagram.ts";
import type { Name } from "../../diagram/names/name.ts";
import { callable } from "../../geometry/arguments.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { PlotValue } from "./data.ts";
import type { Letterer, Words } from "./lettering.ts";
import type { Claim, Scale, Warp } from "./scale.ts";
import type { Series } from "./series.ts";

/** What most marks take. */
export interface MarkOptions {
  /** The default is the next colour of the palette. */
  readonly color?: string;
  /** Its entry in the legend. */
  readonly label?: Words;
}

/** The rectangle between the axes. Its bottom left corner is the origin. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly x: Scale;
  readonly y: Scale;
  /** The colour bar's, if there is one. */
  readonly shades: Scale | undefined;
  readonly letter: Letterer;
  point(x: PlotValue, y: PlotValue): Vector;
  colourOf(series: Series): string;
  /** The colour that stands for a number. */
  shade(value: number): string;
  /** Whether any mark of the plot covers what is under it in this way. */
  has(cover: Cover): boolean;
}

type Cover = "bars" | "grouped bars" | "shades";

/** A mark, before the scales are known. */
export interface Layer {
  readonly x: Claim;
  /** The height of a function is known only once the x axis is. */
  readonly y: Claim | ((x: Scale, warp: Warp) => Claim);
  /** The numbers that it shows as colours. */
  shades?(x: Scale, y: Scale): Claim;
  readonly series?: readonly Series[];
  /** What stands for a series in the legend, given its colour and its index. */
  swatch?(colour: string, index: number, frame: Frame): Diagram;
  readonly covers?: readonly Cover[];
  /** Whether it annotates, and so lies over the axes and has finer lines. */
  readonly isNote?: boolean;
  /** Whether x and y are likely to be lengths in one plane, so that a circle should look round. */
  readonly isSpatial?: boolean;
  /** `above` gives the later marks, for labels to keep clear of. */
  draw(frame: Frame, above: () => Diagram): Diagram;
}

type Change = (drawn: Diagram) => Diagram;

/** Something for `plot` to draw. The axes make room for it at every step, whether it shows or not. */
export class Mark {
  /** @internal */
  readonly layer: Layer;
  /** @internal What is done to the mark and to its swatch. */
  readonly styled: Change;
  /** @internal It shows at the steps that are in all of these. */
  readonly steps: readonly (string | number)[];
  /** @internal */
  readonly names: readonly Name[];

  /** @internal */
  constructor(layer: Layer, styled: Change = (d) => d, steps: Mark["steps"] = [], names: readonly Name[] = []) {
    this.layer = layer;
    this.styled = styled;
    this.steps = steps;
    this.names = names;
  }

  /** Shows the mark and its entry in the legend only at some steps, such as `"2-"`. The axes stay. */
  uncover(steps: string | number): Mark {
    mempty.uncover(steps);
    return new Mark(this.layer, this.styled, [...this.steps, steps], this.names);
  }

  /** The same as `uncover`. */
  only(steps: string | number): Mark {
    return this.uncover(steps);
  }

  /** Names what the mark draws, so that it can be found in the plot. */
  named(name: Name): Mark {
    mempty.named(name);
    return new Mark(this.layer, this.styled, this.steps, [...this.names, name]);
  }

  /** Restyles the mark and its swatch in the legend: `.style((d) => d.opacity(0.5).lw("thick"))`. */
  style(change: (drawn: Diagram) => Diagram): Mark {
    callable("style", change);
    return new Mark(this.layer, (d) => change(this.styled(d)), this.steps, this.names);
  }
}
