import { type Matrix, shift, stretch } from "../../../../geometry/matrix.ts";
import { mapOutline } from "../../../../geometry/outline.ts";
import type { Item } from "../../../../scene/scene.ts";
import { boxAround, type Rectangle, rectangle } from "../../outlines.ts";
import type { Context } from "../context.ts";
import { fontSizeOf } from "../style.ts";
import { product, rotation } from "../transforms.ts";
import { lengthOf } from "../values.ts";
import type { Element } from "../xml.ts";
import { type Character, charactersOf } from "./characters.ts";
import { drawRun, type Run, setRun, spacedOut } from "./runs.ts";
import { trackOf } from "./text-path.ts";

interface PlacedRun {
  run: Run;
  readonly first: Character;
  x: number;
  y: number;
  /** How much wider than natural its letters are. */
  stretch: number;
}

export function drawText(element: Element, context: Context): Item[] {
  const tracks = new Map<Element, ReturnType<typeof trackOf>>();
  const runs = chunksOf(charactersOf(element, context)).flatMap((chunk) => {
    const { path } = chunk[0]!.first.span;
    if (path && !tracks.has(path)) tracks.set(path, trackOf(path, context));
    return chunk.flatMap(({ run, first, x, y, stretch: across }): { run: Run; place: Matrix }[] => {
      const start = path ? tracks.get(path)!(x, run.advance * across) : shift(x, 0);
      const own = product(shift(0, y + first.span.drop), rotation(first.rotate ?? 0), stretch(across, 1));
      return start ? [{ run, place: product(start, own) }] : [];
    });
  });
  for (const { style } of runs.map(({ run }) => run.context)) {
    if (/^(tb|vertical)/.test(style["writing-mode"] ?? "")) {
      context.file.unsupported(element, "vertical text is set across the page; turn it into paths");
    }
    if (style["font-variant"] === "small-caps") {
      context.file.unsupported(element, "small capitals are set as lower case; turn them into paths");
    }
  }
  let known: Rectangle | undefined;
  const box = (): Rectangle | undefined => {
    known ??= boxAround(
      runs.map(({ run, place }) => {
        const size = fontSizeOf(run.context.style);
        return mapOutline(rectangle({ x: 0, y: -0.9 * size, width: run.advance, height: 1.15 * size }), place);
      }),
    );
    return known;
  };
  return runs.flatMap(({ run, place }) => drawRun(run, place, { element, box }));
}

/** A chunk starts wherever a character has a position of its own, and is anchored as a whole. */
function chunksOf(characters: readonly Character[]): PlacedRun[][] {
  const chunks: PlacedRun[][] = [];
  let [x, y] = [0, 0];
  let path: Element | undefined;
  for (const { first, text } of stretchesOf(characters)) {
    const entersPath = first.span.path !== undefined && first.span.path !== path;
    const isPlaced = first.x !== undefined || first.y !== undefined;
    if (chunks.length === 0 || isPlaced || first.span.path !== path) chunks.push([]);
    path = first.span.path;
    x = (entersPath ? 0 : (first.x ?? x)) + (first.dx ?? 0);
    y = (entersPath ? 0 : path ? y : (first.y ?? y)) + (first.dy ?? 0);
    const run = setRun(text, first.span.element, first.span.context);
    chunks.at(-1)!.push({ run, first, x, y, stretch: 1 });
    x += run.advance;
  }
  for (const chunk of chunks) anchor(chunk, chunks.length === 1);
  return chunks;
}

/** The characters that can be shaped together. On a path, each letter is turned by itself. */
function stretchesOf(characters: readonly Character[]): { first: Character; text: string }[] {
  const stretches: { first: Character; text: string }[] = [];
  for (const character of characters) {
    const { span, x, y, dx, dy, rotate, text } = character;
    const last = stretches.at(-1);
    const isApart = x !== undefined || y !== undefined || dx || dy || rotate || last?.first.rotate || span.path;
    if (last?.first.span === span && (!isApart || /\p{M}/u.test(text))) last.text += text;
    else stretches.push({ first: character, text });
  }
  return stretches;
}

function anchor(chunk: PlacedRun[], isWholeText: boolean): void {
  const { first, x: start } = chunk[0]!;
  const { element, context } = first.span;
  const natural = chunk.reduce((end, { x, run }) => Math.max(end, x + run.advance), start) - start;
  const isOneSpan = chunk.every((placed) => placed.first.span === first.span);
  const stated = (isOneSpan && element.attributes.textLength) || (isWholeText && element.parent?.attributes.textLength);
  const length = lengthOf(stated || undefined, "width", context) ?? 0;
  const factor = length > 0 && natural > 0 ? length / natural : 1;
  const { "text-anchor": side, direction } = context.style;
  const share = side === "middle" ? 0.5 : Number((side === "end") !== (direction === "rtl"));
  const stretchesLetters = [element, element.parent].some(
    (each) => each?.attributes.lengthAdjust === "spacingAndGlyphs",
  );
  for (const placed of chunk) {
    const { run } = placed;
    const along = direction === "rtl" ? natural - (placed.x - start) - run.advance : placed.x - start;
    placed.x = start + (along - share * natural) * factor;
    if (stretchesLetters) placed.stretch = factor;
    else if (factor !== 1) placed.run = spacedOut(run, factor);
  }
}
