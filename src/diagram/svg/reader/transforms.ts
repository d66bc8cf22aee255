import { IDENTITY, type Matrix, multiply, shift, stretch } from "../../../geometry/matrix.ts";
import type { Rectangle } from "../outlines.ts";
import type { Context } from "./context.ts";
import { DEFAULT_FONT_SIZE, inPixels, lengthOf, numbersIn, type Quantity, quantitiesIn } from "./values.ts";

const RADIANS = new Map(Object.entries({ rad: 1, grad: Math.PI / 200, turn: 2 * Math.PI }));
const ORIGINS = new Map(Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }));

export const inRadians = ({ amount, unit }: Quantity): number => amount * (RADIANS.get(unit) ?? Math.PI / 180);
export const rotation = (angle: number): Matrix => [
  Math.cos(angle),
  Math.sin(angle),
  -Math.sin(angle),
  Math.cos(angle),
  0,
  0,
];
export const product = (...matrices: Matrix[]): Matrix => matrices.reduce(multiply);
const around = (x: number, y: number, matrix: Matrix): Matrix => product(shift(x, y), matrix, shift(-x, -y));

/** From the unit square to the rectangle. */
export const onto = ({ x, y, width, height }: Rectangle): Matrix => [width, 0, 0, height, x, y];

/** A list of transformations, as SVG or CSS writes it. One that cannot be read voids the list. */
export function parseTransform(text = ""): Matrix {
  let matrix = IDENTITY;
  for (const call of text.split(")").slice(0, -1)) {
    const [name = "", values] = call.split("(");
    const step = stepOf(name.replace(",", "").trim(), quantitiesIn(values));
    if (!step) return IDENTITY;
    matrix = multiply(matrix, step);
  }
  return matrix;
}

function stepOf(name: string, values: Quantity[]): Matrix | undefined {
  if (!values[0]) return undefined;
  const numbers = values.map((value) => inPixels(value, 1, DEFAULT_FONT_SIZE) ?? 0);
  const [first = 0, second, third = 0] = numbers;
  switch (name) {
    case "matrix":
      return numbers.length === 6 ? (numbers as unknown as Matrix) : undefined;
    case "translate":
    case "translateX":
      return shift(first, second ?? 0);
    case "translateY":
      return shift(0, first);
    case "scale":
      return stretch(first, second ?? first);
    case "scaleX":
      return stretch(first, 1);
    case "scaleY":
      return stretch(1, first);
    case "rotate":
      return around(second ?? 0, third, rotation(inRadians(values[0])));
    case "skewX":
      return [1, 0, Math.tan(inRadians(values[0])), 1, 0, 0];
    case "skewY":
      return [1, Math.tan(inRadians(values[0])), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

/** An element's own transformation, about its `transform-origin`. */
export function transformOf(context: Context): Matrix {
  const { transform, "transform-origin": origin } = context.style;
  if (origin === undefined) return parseTransform(transform);
  const [first = "", second = "center"] = origin.split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = words.map((word, i) => lengthOf(ORIGINS.get(word) ?? word, i ? "height" : "width", context) ?? 0);
  return around(x!, y!, parseTransform(transform));
}

export function parseViewBox(text: string | undefined): Rectangle | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(text);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Puts a view box into a rectangle, as `preserveAspectRatio` says. */
export function fitted(view: Rectangle, room: Rectangle, aspect = ""): Matrix {
  let [across, down] = [room.width / view.width, room.height / view.height];
  if (!aspect.includes("none")) across = down = (aspect.includes("slice") ? Math.max : Math.min)(across, down);
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const x = room.x + share("x") * (room.width - view.width * across) - view.x * across;
  const y = room.y + share("Y") * (room.height - view.height * down) - view.y * down;
  return [across, 0, 0, down, x, y];
}

/** The context inside an element that opens a viewport on `room`. */
export function insideViewport(
  { viewBox, preserveAspectRatio }: Readonly<Record<string, string | undefined>>,
  room: Rectangle,
  context: Context,
): Context {
  const view = parseViewBox(viewBox);
  const inner = view ? fitted(view, room, preserveAspectRatio) : shift(room.x, room.y);
  return { ...context, viewport: view ?? room, matrix: multiply(context.matrix, inner) };
}
