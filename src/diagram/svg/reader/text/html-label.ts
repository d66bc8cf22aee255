// draw.io and Mermaid write their labels as HTML. The plain text that draw.io offers instead is cut short.
import { shift } from "../../../../geometry/matrix.ts";
import { mapOutline } from "../../../../geometry/outline.ts";
import type { Item } from "../../../../scene/scene.ts";
import { rectangle } from "../../outlines.ts";
import type { Context } from "../context.ts";
import { placeOf } from "../geometry.ts";
import { colourIn, fontSizeOf, styleOf } from "../style.ts";
import { lengthOf } from "../values.ts";
import type { Element } from "../xml.ts";
import { HTML_STYLES } from "./html-defaults.ts";
import { lineHeightOf, linesOf } from "./html-lines.ts";
import { drawRun, setRun } from "./runs.ts";

/** How far the baseline is below the middle of a line, in ems. */
const BASELINE_DROP = 0.35;

export const isTextOnly = ({ children }: Element): boolean =>
  children.every((child) => child.language === "html" && HTML_STYLES.has(child.name) && isTextOnly(child));

const shareOf = (alignment = ""): number => (/center/.test(alignment) ? 0.5 : Number(/end|right/.test(alignment)));

export function drawHtmlLabel(object: Element, context: Context): Item[] {
  const { file } = context;
  if (!isTextOnly(object)) file.warn(object, "of the HTML in a <foreignObject>, only the words are drawn");
  const place = placeOf(object, context);
  const frame = object.children[0] ? styleOf(object.children[0], context.style, file) : {};
  const length = (text: string | undefined): number | undefined => lengthOf(text, "width", context);
  const isFlex = frame.display === "flex";
  const width = (isFlex ? length(frame.width) : undefined) ?? (place.width || 0);
  const { lines, gapBelow } = linesOf(object, width || Infinity, context);

  const set = lines.map((line) => {
    const runs = line.pieces.map(({ text, inline }) => ({ inline, run: setRun(text, inline.element, inline.context) }));
    const styles = [line.block, ...runs.map(({ run }) => run.context.style)];
    return {
      ...line,
      runs,
      width: runs.reduce((sum, { run }) => sum + run.advance, line.indent),
      height: styles.reduce((most, style) => Math.max(most, lineHeightOf(style, context)), 0),
      size: styles.reduce((most, style) => Math.max(most, fontSizeOf(style)), 0),
    };
  });
  const blockWidth = isFlex ? set.reduce((most, line) => Math.max(most, line.width), 0) : width;
  const height = set.reduce((sum, line) => sum + line.gap + line.height, gapBelow);
  const left = place.x + (length(frame["margin-left"]) ?? 0) + shareOf(frame["justify-content"]) * (width - blockWidth);
  const spare = (lengthOf(frame.height, "height", context) ?? height) - height;
  let y = place.y + (length(frame["padding-top"]) ?? 0) + (isFlex ? shareOf(frame["align-items"]) * spare : 0);

  const [backgrounds, words]: [Item[], Item[]] = [[], []];
  for (const line of set) {
    let x = left + line.indent + shareOf(line.block["text-align"]) * (blockWidth - line.width);
    y += line.gap;
    for (const { run, inline } of line.runs) {
      const box = { x, y, width: run.advance, height: line.height };
      const paint = inline.background ? colourIn(inline.background, run.context.style, 1) : undefined;
      const outline = mapOutline(rectangle(box), context.matrix);
      if (paint?.alpha) backgrounds.push({ kind: "path", outline, fill: { paint, rule: "nonzero" } });
      const baseline = y + line.height / 2 + BASELINE_DROP * line.size - inline.raised;
      for (const item of drawRun(run, shift(x, baseline), { element: object, box: () => box })) words.push(item);
      x += run.advance;
    }
    y += line.height;
  }
  return [...backgrounds, ...words];
}
