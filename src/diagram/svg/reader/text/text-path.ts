import { type Matrix, shift } from "../../../../geometry/matrix.ts";
import { mapOutline } from "../../../../geometry/outline.ts";
import type { Context } from "../context.ts";
import { geometryOf } from "../geometry.ts";
import { eachChord } from "../polylines.ts";
import { fontSizeOf } from "../style.ts";
import { parseTransform, product, rotation } from "../transforms.ts";
import { toLength } from "../values.ts";
import type { Element } from "../xml.ts";

const CHORDS_PER_CURVE = 48;

/** Places a letter of some width that starts a distance along a `<textPath>`. Nothing if it falls off an end. */
export function trackOf(textPath: Element, context: Context): (distance: number, width: number) => Matrix | undefined {
  const { file, style } = context;
  const path = file.find(textPath.attributes.href, textPath);
  const outline = path && geometryOf(path, context)?.outline;
  if (!outline) {
    file.warn(textPath, "text is left out, since the path that it should follow is missing");
    return () => undefined;
  }
  file.reading.budget.spend("path segments", outline.verbs.length * CHORDS_PER_CURVE);
  const chords: { x: number; y: number; angle: number; from: number }[] = [];
  let length = 0;
  eachChord(mapOutline(outline, parseTransform(path.attributes.transform)), CHORDS_PER_CURVE, (x, y, dx, dy) => {
    chords.push({ x, y, angle: Math.atan2(dy, dx), from: length });
    length += Math.hypot(dx, dy);
  });
  const offset = toLength(textPath.attributes.startOffset, length, fontSizeOf(style)) ?? 0;
  return (distance, width) => {
    const middle = offset + distance + width / 2;
    file.reading.budget.spend("steps of work", chords.length);
    const chord = middle <= length ? chords.findLast(({ from }) => from <= middle) : undefined;
    return chord && product(shift(chord.x, chord.y), rotation(chord.angle), shift(middle - chord.from - width / 2, 0));
  };
}
