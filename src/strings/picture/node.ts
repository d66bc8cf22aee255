import type { Diagram } from "../../diagram/diagram.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { rect, roundedRect } from "../../diagram/shapes/rectangles.ts";
import { circle, ellipseXY } from "../../diagram/shapes/round.ts";
import { EM, type Look, type Shape } from "../options.ts";
import { inked } from "./ink.ts";

/** Half the width and height of a label, and the room to leave round it. */
type Outline = (x: number, y: number, padding: number, look: Look) => Diagram;

const PADDING = 0.3 * EM;
/** Small letters count as this large, so that nodes with one letter come out alike. */
const LEAST_HALF = { x: 0.3 * EM, y: 0.35 * EM };

const atLeast = (x: number, y: number, { leastWidth = 0, leastHeight = 0 }: Look): [number, number] => [
  Math.max(x, leastWidth / 2),
  Math.max(y, leastHeight / 2),
];

function triangle(x: number, y: number, padding: number, look: Look): Diagram {
  const inner = Math.max(y, (Math.sqrt(3) * x + y) / 2) + padding / 2;
  const radius = Math.max(...atLeast(2 * inner, 0, look));
  const half = (radius * Math.sqrt(3)) / 2;
  return fromVertices(
    [
      [0, radius],
      [-half, -radius / 2],
      [half, -radius / 2],
    ],
    { closed: true },
  );
}

const OUTLINES: Record<Exclude<Shape, "coordinate">, Outline> = {
  rectangle(x, y, padding, look) {
    const [right, top] = atLeast(x + padding, y + padding, look);
    return look.cornerRadius ? roundedRect(2 * right, 2 * top, look.cornerRadius) : rect(2 * right, 2 * top);
  },
  circle: (x, y, padding, look) => circle(Math.max(...atLeast(Math.hypot(x, y) + padding, 0, look))),
  ellipse: (x, y, padding, look) =>
    ellipseXY(...atLeast(x * Math.SQRT2 + 1.5 * padding, y * Math.SQRT2 + padding, look)),
  diamond(x, y, padding, look) {
    const [right, top] = atLeast(x + y + 1.2 * padding, x + y + 1.2 * padding, look);
    return fromVertices(
      [
        [right, 0],
        [0, top],
        [-right, 0],
        [0, -top],
      ],
      { closed: true },
    );
  },
  utriangle: triangle,
  btriangle: (...measures) => triangle(...measures).reflectY(),
};

/** A node round its label, centred on the origin. It is opaque, since strings run to its middle. */
export function drawNode(label: Diagram | undefined, look: Look): Diagram | undefined {
  const {
    shape = "rectangle",
    padding = PADDING,
    colour = "black",
    outline = colour,
    fill = "white",
    text = colour,
  } = look;
  if (shape === "coordinate") return undefined;
  const [x, y] = label ? [Math.max(label.width / 2, LEAST_HALF.x), Math.max(label.height / 2, LEAST_HALF.y)] : [0, 0];
  const body = inked(OUTLINES[shape](x, y, padding, look).lc(outline), look).fc(fill === true ? colour : fill);
  return (label?.fc(text).atop(body) ?? body).opacity(look.opacity ?? 1);
}
