import { createCanvas } from "@napi-rs/canvas";

// Scenes made by hand, so that the backends are tested apart from the diagram algebra.

export const colour = (red, green, blue, alpha = 1) => ({ kind: "colour", red, green, blue, alpha });
export const [BLACK, RED, GREEN, BLUE] = [colour(0, 0, 0), colour(1, 0, 0), colour(0, 0.6, 0), colour(0, 0, 1)];
const YELLOW = colour(1, 0.9, 0);

export const scene = (items, width = 120, height = 90) => ({ width, height, items, warnings: [] });
export const group = (effects, ...items) => ({ kind: "group", items, ...effects });
export const line = (...coordinates) => ({ verbs: "M".padEnd(coordinates.length / 2, "L"), coordinates });
export const polygon = (...coordinates) => ({ verbs: `${line(...coordinates).verbs}Z`, coordinates });
export const box = (x, y, width, height) => polygon(x, y, x + width, y, x + width, y + height, x, y + height);
export const filled = (outline, paint, rule = "nonzero") => ({ kind: "path", outline, fill: { paint, rule } });
export const stroked = (outline, paint, style = {}) => ({
  kind: "path",
  outline,
  stroke: { paint, width: 8, cap: "butt", join: "miter", miterLimit: 10, dashes: [], dashOffset: 0, ...style },
});

export function disc(x, y, r) {
  const k = 0.5523;
  const unit = [1, 0, 1, k, k, 1, 0, 1, -k, 1, -1, k, -1, 0, -1, -k, -k, -1, 0, -1, k, -1, 1, -k, 1, 0];
  return { verbs: "MCCCCZ", coordinates: unit.map((value, i) => r * value + (i % 2 ? y : x)) };
}

const star = (x, y) =>
  polygon(...[0, 2, 4, 1, 3].flatMap((i) => [x + 28 * Math.sin(i * 1.2566), y + 28 * Math.cos(i * 1.2566)]));

const gradient =
  (kind) =>
  (start, end, colours, more = {}) => ({
    kind,
    start,
    end,
    stops: colours.map((each, i) => ({ offset: i / (colours.length - 1), colour: each })),
    spread: "pad",
    transform: [1, 0, 0, 1, 0, 0],
    ...more,
  });
export const [linear, radial] = [gradient("linear"), gradient("radial")];

const LETTER = polygon(0.1, 0, 0.3, 0, 0.3, 0.5, 0.55, 0.5, 0.55, 0.7, 0.1, 0.7);
const BLANK = { verbs: "", coordinates: [] };

/** Every character but a space is drawn as the same hook, 0.6 em wide. */
export const text = (characters, transform, paint = BLACK, family = "Hooks") => ({
  kind: "text",
  text: characters,
  isMath: false,
  typeface: { family, bold: false, italic: false },
  glyphs: [...characters].map((each, i) => ({
    text: each,
    x: 0.6 * i,
    y: 0,
    advance: 0.6,
    outline: each === " " ? BLANK : LETTER,
  })),
  width: 0.6 * [...characters].length,
  transform,
  paint,
});

/** Four coloured quarters, so that any turn or flip shows. */
export function bitmap(format, colours = ["red", "green", "blue", "yellow"]) {
  const canvas = createCanvas(128, 96);
  const context = canvas.getContext("2d");
  for (const [i, each] of colours.entries()) {
    context.fillStyle = each;
    context.fillRect(64 * (i % 2), 48 * (i >> 1), 64, 48);
  }
  return { format, bytes: new Uint8Array(canvas.encodeSync(format)), width: 128, height: 96 };
}
export const image = (source, transform, opacity = 1) => ({ kind: "image", bitmap: source, transform, opacity });

const SPREADS = ["pad", "reflect", "repeat"];
const SHEAR = { transform: [1.5, 0.3, 0.5, 0.7, 60, 45] };
const FADING = [RED, colour(0, 0, 1, 0.1)];
const bar = filled(box(0, 38, 120, 14), BLACK);
const pair = (x, y) => [filled(disc(x, y, 18), RED), stroked(disc(x + 16, y, 16), BLUE)];
const zigzag = (y) => line(15, y, 45, y + 14, 25, y + 18, 100, y + 8);

/** Between them, these use every feature of a scene. */
export const FEATURES = {
  fills: scene([
    filled(star(30, 55), RED),
    filled(star(90, 55), BLUE, "evenodd"),
    { ...filled(box(20, -10, 70, 30), YELLOW), ...stroked(box(20, -10, 70, 30), GREEN) },
  ]),
  strokes: scene([
    stroked(zigzag(4), RED, { cap: "round", join: "round" }),
    stroked(zigzag(34), GREEN, { cap: "square", join: "bevel" }),
    stroked(zigzag(64), BLUE),
  ]),
  dashes: scene([
    stroked(line(5, 15, 115, 15), BLACK, { dashes: [20, 8] }),
    stroked(line(5, 35, 115, 35), RED, { dashes: [14], dashOffset: -5 }),
    stroked(line(5, 55, 115, 55), BLUE, { dashes: [0, 15], cap: "round" }),
    stroked(line(5, 70, 70, 76, 5, 82), GREEN, { miterLimit: 2 }),
  ]),
  alpha: scene([
    bar,
    {
      ...filled(disc(35, 45, 24), colour(1, 0, 0, 0.5)),
      ...stroked(disc(35, 45, 24), colour(0, 0, 1, 0.5), { width: 14 }),
    },
    filled(disc(80, 45, 28), colour(0, 1, 0, 0.4)),
    filled(box(85, 10, 10, 70), BLUE),
    filled(box(0, 0, 120, 90), colour(0, 0, 0, 0)),
  ]),
  groups: scene([
    bar,
    group({ opacity: 0.5 }, ...pair(25, 60), group({ opacity: 0.5 }, ...pair(60, 30)), filled(box(90, 5, 25, 25), RED)),
    filled(box(90, 60, 25, 25), RED),
  ]),
  clips: scene([
    group({ clip: { outline: star(30, 45), rule: "evenodd" } }, filled(box(0, 0, 120, 90), GREEN)),
    group(
      { clip: { outline: disc(88, 45, 28), rule: "nonzero" }, link: "https://example.org/a_b?c=1&d=%20#e" },
      bar,
      group({ clip: { outline: box(80, 0, 20, 90), rule: "nonzero" }, opacity: 0.6 }, filled(box(0, 0, 120, 90), RED)),
    ),
    filled(box(5, 2, 110, 8), GREEN),
  ]),
  linear: scene(
    SPREADS.map((spread, i) =>
      filled(box(0, 30 * i, 120, 27), linear([45, 0], [75, 9], [RED, YELLOW, BLUE], { spread })),
    ),
  ),
  ...Object.fromEntries(
    SPREADS.map((spread) => [
      `radial ${spread}`,
      scene([filled(box(3, 3, 114, 84), radial([4, 2, 6], [0, 0, 24], [RED, YELLOW, BLUE], { spread, ...SHEAR }))]),
    ]),
  ),
  "odd gradients": scene([
    filled(box(0, 0, 60, 45), radial([30, 22, 25], [30, 22, 0], [RED, BLUE])),
    filled(box(60, 0, 60, 45), linear([5, 5], [5, 5], [RED, GREEN])),
    filled(box(0, 45, 120, 45), {
      ...linear([-30, 0], [10, 0], [RED, BLUE], SHEAR),
      stops: [
        [0.2, BLUE],
        [0.5, YELLOW],
        [0.5, BLACK],
        [0.7, GREEN],
      ].map(([offset, colour]) => ({ offset, colour })),
    }),
  ]),
  "gradient alpha": scene([
    bar,
    filled(box(5, 5, 50, 80), linear([5, 0], [55, 0], FADING)),
    group({ opacity: 0.8 }, filled(disc(88, 45, 28), radial([88, 45, 0], [88, 45, 28], FADING))),
  ]),
  "gradient strokes": scene([
    bar,
    stroked(disc(30, 45, 22), linear([-40, 0], [0, 0], [RED, GREEN], SHEAR), { dashes: [25, 8] }),
    stroked(box(70, 15, 38, 60), linear([0, 10], [0, 80], FADING), { width: 12 }),
  ]),
  text: scene([
    text("ab c", [40, 0, 0, 40, 5, 58]),
    text("ab", [30, 12, -12, 30, 15, 8], colour(1, 0, 0, 0.5)),
    text("de", [45, 0, 0, 60, 60, 5], linear([60, 0], [115, 0], [RED, BLUE])),
  ]),
  images: scene([
    bar,
    image(bitmap("jpeg"), [45, 0, 0, 30, 3, 57]),
    image(bitmap("png", ["red", "#0f08", "blue", "#0000"]), [45, 15, -15, 45, 70, 20]),
    group({ clip: { outline: disc(28, 28, 22), rule: "nonzero" } }, image(bitmap("png"), [-50, 0, 0, 50, 53, 3], 0.6)),
  ]),
  "nothing to see": scene([
    group({ clip: { outline: BLANK, rule: "nonzero" } }, bar),
    group({ opacity: 0 }, bar),
    text("a", [0, 0, 0, 0, 5, 5]),
    filled(box(200, 0, 10, 10), linear([0, 0], [1, 0], FADING)),
  ]),
};
