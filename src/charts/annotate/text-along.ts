import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { curveOf, type PathLike } from "../../diagram/paths/path-like.ts";
import type { Font, FontName } from "../../diagram/text/fonts/font.ts";
import { baselineText, type Text } from "../../diagram/text/text.ts";
import { finite, fraction, oneOf, options, positive, refuse } from "../../geometry/arguments.ts";
import type { Curve } from "../../geometry/curve.ts";
import { offsetCurves } from "../../geometry/offset.ts";
import { centroid, type Vector } from "../../geometry/vector.ts";

/** How words follow a path. */
export interface TextAlongOptions {
  /**
   * The place on the path, from 0 to 1 of its length. The default is the start, middle or end, as `align` says. Without
   * it, words stand on top of a loop, whichever way that runs.
   */
  readonly at?: number;
  /** The part of the words that is at that place. The default is `"center"`. */
  readonly align?: "left" | "center" | "right";
  /** How far the baseline is above the path; below if negative. The default lifts descenders clear of it. */
  readonly offset?: number;
  /** The em. The default is 1. */
  readonly fontSize?: number;
  /** As for `text`. */
  readonly font?: FontName | Font;
  /** Uses the bold face. */
  readonly bold?: boolean;
  /** Uses the italic face. */
  readonly italic?: boolean;
}

const MOST_CHARACTERS = 2000;
/** How many points stand for a loop when its top is sought. */
const SAMPLES = 360;
/** Their letters join or change places, so they cannot be turned one by one. */
const UNSUITED = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Mongolian}]/u;

/** Words that follow a trail or a shape, standing on its left side. The path itself is not drawn. */
export function textAlong(words: string, path: PathLike, settings: TextAlongOptions = {}): Diagram {
  const caller = "textAlong";
  const known = ["at", "align", "offset", "fontSize", "font", "bold", "italic"] as const;
  const { align = "center", fontSize = 1, font = "sans", bold, italic } = options(caller, settings, known);
  if (typeof words !== "string" || /[\r\n]/.test(words)) refuse(caller, "one line of words as a string", words);
  if (words.length > MOST_CHARACTERS) refuse(caller, `at most ${MOST_CHARACTERS} characters`, words.length);
  if (UNSUITED.test(words)) refuse(caller, "a script that runs left to right", words, "bend text(…).path with deform");
  const share = { left: 0, center: 0.5, right: 1 }[oneOf(caller, align, ["left", "center", "right"])];
  const offset = finite(caller, settings.offset ?? 0.3 * positive(caller, fontSize));
  const set = (letters: string): Text => {
    // A space at the end of a line would take no room.
    const plain = baselineText(letters.replaceAll(" ", "\u00a0")).font(font).fontSize(fontSize);
    const weighted = bold ? plain.bold() : plain;
    return italic ? weighted.italic() : weighted;
  };

  const characters = [...new Intl.Segmenter().segment(words)].map(({ segment }) => segment);
  const letters = characters.map(set);
  // Measuring letters in pairs keeps their kerning.
  const starts = [0];
  for (let i = 1; i < letters.length; i++)
    starts.push(starts[i - 1]! + set(characters[i - 1]! + characters[i]!).width - letters[i]!.width);
  const width = starts.at(-1)! + (letters.at(-1)?.width ?? 0);

  const given = curveOf(caller, path);
  const isOnTop = given.isLoop && settings.at === undefined;
  const curve = isOnTop && isAnticlockwise(given) ? given.reversed() : given;
  // Letters are spaced along their own middles, which a bend neither crowds nor parts.
  const middle = 0.25 * fontSize;
  const track = offsetCurves(caller, [curve], -(offset + middle), { join: "round" })[0] ?? curve;
  if (width > track.length) {
    const [need, have] = [width, track.length].map((length) => Number(length.toPrecision(3)));
    throw new RangeError(`${caller}: the words are ${need} long, but the path only ${have}; give a smaller fontSize`);
  }
  const wanted = fraction(caller, settings.at ?? (isOnTop ? topOf(track) : share)) * track.length - share * width;
  const first = curve.isLoop ? wanted : Math.max(0, Math.min(wanted, track.length - width));
  const pointAt = (distance: number): Vector =>
    track.pointAt(track.paramAtLength(curve.isLoop ? (distance + track.length) % track.length : distance));
  const placed = letters.flatMap((letter, i) => {
    if (characters[i]!.trim() === "" || letter.width === 0) return [];
    const [left, right] = [pointAt(first + starts[i]!), pointAt(first + starts[i]! + letter.width)];
    return letter
      .translate([-letter.width / 2, -middle])
      .rotateTo(right.sub(left))
      .moveTo(left.lerp(right, 0.5));
  });
  // The last in a pile is written first, and a reader that copies the words wants them in order.
  return mconcat(placed.reverse());
}

const pointsOn = (loop: Curve): Vector[] =>
  Array.from({ length: SAMPLES }, (_, i) => loop.pointAt(loop.paramAtLength((i / SAMPLES) * loop.length)));

const isAnticlockwise = (loop: Curve): boolean =>
  pointsOn(loop).reduce((area, point, i, all) => area + point.cross(all.at(i - 1)!), 0) < 0;

/** The share of a loop's length at which it is highest, or the middle of a level top. */
function topOf(loop: Curve): number {
  const points = pointsOn(loop);
  const highest = Math.max(...points.map(({ y }) => y));
  const middle = centroid(points.filter(({ y }) => y > highest - 1e-4 * loop.length));
  const distances = points.map((point) => point.distance(middle));
  return distances.indexOf(Math.min(...distances)) / SAMPLES;
}
