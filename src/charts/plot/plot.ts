import type { Diagram } from "../../diagram/diagram.ts";
import type { Direction, Vector } from "../../geometry/vector.ts";
import { assemble, type PlotOptions } from "./assemble.ts";
import type { PlotData } from "./data.ts";
import type { Words } from "./lettering.ts";
import type { Mark } from "./mark.ts";
import { type AreaOptions, area, type RegionOptions } from "./marks/area.ts";
import { type BarsOptions, bars } from "./marks/bars.ts";
import { type ContoursOptions, contours } from "./marks/contours.ts";
import { type DotsOptions, dots } from "./marks/dots.ts";
import { type ErrorBarsOptions, errorBars } from "./marks/error-bars.ts";
import type { Field } from "./marks/field.ts";
import { type HeatOptions, heat } from "./marks/heat.ts";
import { type HistogramOptions, histogram } from "./marks/histogram.ts";
import { type CurveOptions, type LineOptions, line, type Plotted } from "./marks/line.ts";
import { at, draw, type PlotPoint, type RuleOptions, rule } from "./marks/notes.ts";
import { type Flow, type FlowOptions, type VectorsOptions, vectors } from "./marks/vectors.ts";

interface Plot {
  /** Marks on shared axes, the last on top. The origin is where the axes meet. */
  (marks: Mark | readonly (Mark | readonly Mark[])[], options?: PlotOptions): Diagram;
  /** The graph of a function, broken at its poles and jumps. One that gives points is a parametric curve. */
  line(f: Plotted, options?: CurveOptions): Mark;
  /** A line through the rows in their order, with a gap at each missing value. */
  line<Row>(data: PlotData<Row>, options?: LineOptions<Row>): Mark;
  /** The region under a function, or between two. */
  area(f: (x: number) => number, options?: RegionOptions): Mark;
  /** The region under data, with series stacked, or a band between two columns. */
  area<Row>(data: PlotData<Row>, options?: AreaOptions<Row>): Mark;
  /** A dot for each row. A `color` column with more than eight different numbers shades them. */
  dots<Row>(data: PlotData<Row>, options?: DotsOptions<Row>): Mark;
  /** A bar for each category and series. Rows that share both are added up. */
  bars<Row>(data: PlotData<Row>, options?: BarsOptions<Row>): Mark;
  /** How many of the numbers fall in each bin. */
  histogram<Row>(data: PlotData<Row>, options?: HistogramOptions<Row>): Mark;
  /** A dot and a whisker for each row. Over bars, only the whisker. */
  errorBars<Row>(data: PlotData<Row>, options?: ErrorBarsOptions<Row>): Mark;
  /** Numbers as colours, with a colour bar. Rows that share a cell are added up. */
  heat<Row>(field: Field<Row>, options?: HeatOptions<Row>): Mark;
  /** The lines along which a field is level. */
  contours<Row>(field: Field<Row>, options?: ContoursOptions<Row>): Mark;
  /** A grid of arrows for a function from x and y to `[dx, dy]`, scaled so that they do not meet. */
  vectors(f: Flow, options?: FlowOptions): Mark;
  /** An arrow for each row, at its true length. */
  vectors<Row>(data: PlotData<Row>, options?: VectorsOptions<Row>): Mark;
  /** A dashed line across the plot, at one `x` or `y`. */
  rule(options: RuleOptions): Mark;
  /** Words or a diagram with its origin at a point of the data, or else just to one `side` of that point. */
  at(point: PlotPoint, content: Words, options?: { readonly side?: Direction }): Mark;
  /** Any diagram, made with the function from points of the data to those of the plot. The axes take no notice of it. */
  draw(build: (at: (point: PlotPoint) => Vector) => Diagram): Mark;
}

/** Draws marks on shared axes: `plot([plot.line(Math.sin)], { x: { domain: [0, 10] } })`. */
export const plot: Plot = /* @__PURE__ */ Object.assign(
  function plot(marks: Parameters<Plot>[0], options?: PlotOptions): Diagram {
    return assemble(marks, options);
  },
  { line, area, dots, bars, histogram, errorBars, heat, contours, vectors, rule, at, draw },
);
