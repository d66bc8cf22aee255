import { paletteOf } from "../../scene/xcolor.ts";
import { ANGULAR, columnsOf, type Hop, hopsOf, middleOf } from "../curves.ts";
import type { Drawing, Junction, Point, Wire } from "../layout.ts";
import { stylesLine } from "../options.ts";
import { colouredCategories, regionsOf } from "../regions.ts";
import type { Word } from "../script/scanner.ts";
import library from "./library.tex?raw";
import triangles from "./triangles.tex?raw";

const TRIANGLE = /^[ub]triangle$/;
const GEOMETRIC =
  /^(shape ?= ?)?([ub]triangle|ellipse|diamond|trapezium|semicircle|star|kite|dart|cylinder|regular polygon)$/;

const texts = (words: Word[]): string[] => words.map(({ text }) => text);
const bracketed = (options: string[]): string => (options.length > 0 ? `[${options.join(",")}]` : "");
const coordinate = ({ x, y }: Point): string => `(${x},${y})`;

/** One `tikzpicture`, which needs only the package `tikz` and what the author's own labels and options use. */
export function toTikz(drawing: Drawing): string {
  const fills = regions(drawing);
  const names = nodeNames(drawing.nodes);
  // Regions meet at the middle of a node. So strings go there too, under the node, where they otherwise stop at its edge.
  const isColoured = fills.length > 0;
  const place = (point: Point): string => (!isColoured && names.get(point)) || coordinate(point);
  const strings = drawing.wires.map((wire) => string(wire, place));
  const nodes = drawing.nodes.map((node) => {
    const own = nodeOptions(node);
    const needsFill = isColoured && !own.some((option) => /^fill ?(=|$)/.test(option));
    const options = bracketed(needsFill ? [...own, "fill=white"] : own);
    return `\\node${options} ${names.get(node)} at ${coordinate(node)} {${node.transformation.label.text}};`;
  });
  const used = drawing.nodes.flatMap(nodeOptions);
  return [
    `\\begin{tikzpicture}${bracketed(["baseline=(current bounding box.center)", ...texts(drawing.options)])}`,
    ...(used.some((option) => GEOMETRIC.test(option)) ? [library.trimEnd()] : []),
    ...(used.some((option) => TRIANGLE.test(option)) ? [triangles.trimEnd()] : []),
    ...(isColoured ? [...fills, ...strings, ...nodes] : [...nodes, ...strings]),
    "\\end{tikzpicture}\n",
  ].join("\n");
}

function nodeOptions({ transformation: { shape, options: defined }, options }: Junction): string[] {
  return [...(shape ? [shape.text] : []), "draw", ...texts(defined), ...texts(options)];
}

/** They are tikzsd's, for pictures that an author annotates. */
function nodeNames(nodes: Junction[]): Map<Point, string> {
  let index = 0;
  return new Map(
    nodes.map((node, at) => {
      index = nodes[at - 1]?.y === node.y ? index + 1 : 0;
      return [node, `(tikzsd_internal_nt_node_${(-1 - node.y) / 2}_${index})`];
    }),
  );
}

function step([start, first, second, end]: Hop, place = coordinate): string {
  if (start === first) return `-- ${place(end)}`;
  return `.. controls ${[...new Set([first, second])].map(coordinate).join(" and ")} .. ${place(end)}`;
}

function string(wire: Wire, place: (point: Point) => string): string {
  const hops = hopsOf(wire, ANGULAR);
  const { index, share } = middleOf(hops);
  const options = texts([...wire.functor.options, ...wire.options]);
  const palette = paletteOf("");
  const ofLine = options.filter((option) => stylesLine(option, palette));
  const ofLabel = [`pos=${share}`, "auto", ...options.filter((option) => !stylesLine(option, palette))];
  const label = ` node${bracketed(ofLabel)} {${wire.functor.label.text}}`;
  const steps = hops.map((hop, at) => step(hop, place) + (at === index ? label : ""));
  return `\\draw${bracketed(ofLine)} ${place((hops[0] as Hop)[0])} ${steps.join("\n  ")};`;
}

function regions(drawing: Drawing): string[] {
  const [left, right] = columnsOf(drawing.wires);
  return colouredCategories(drawing).map((category) => {
    const loops = regionsOf(category, drawing, ANGULAR, [left - 1, right + 1]).map(
      (loop) => `${coordinate((loop[0] as Hop)[0])} ${loop.map((hop) => step(hop)).join("\n  ")} -- cycle`,
    );
    return `\\fill${bracketed(texts(category.options))} ${loops.join("\n  ")};`;
  });
}
