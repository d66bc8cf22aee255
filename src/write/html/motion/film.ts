// Frames of SVG in few bytes. Those in a row that have the same elements are one shot, which holds its markup once
// and then only the attributes that change. `film.js` plays it, and fills in between the frames of a shot.

export interface Shot {
  /** Its first frame. It lasts until the next shot. */
  start: number;
  frames: number;
  /** Indexes into the reel's `tags`. */
  markup: number[];
  /** An element by its place in the markup, an attribute, and its values at evenly spaced times. */
  changes: [element: number, name: string, values: string[]][];
}

export interface Film {
  /** The picture that it leads to and, unless it is that picture's own animation, the one that it starts from. */
  to: number;
  from?: number | undefined;
  seconds: number;
  shots: Shot[];
}

/** The films of one figure, which share their markup. */
export interface Reel {
  tags: string[];
  films: Film[];
}

const TAG = /<[^<]*/g;
const CHANGING =
  / (d|transform|gradientTransform|[cf]?[xyr][12]?|offset|textLength|[a-z-]*opacity|stroke-(?:width|dash\w+))="([^"]*)"| (fill|stroke|stop-color)="(#[^"]*)"/g;
const VALUE = /#[\da-f]{6}|-?[\d.]+(?:e[-+]?\d+)?/g;
/** Of a value's whole change, and besides that what rounding to two decimals may cause. */
const TOLERANCE = { share: 0.002, rounding: 0.011 };

const numbersIn = (value: string): number[] =>
  value.startsWith("#")
    ? (value.match(/\w\w/g) ?? []).map((byte) => Number.parseInt(byte, 16))
    : (value.match(VALUE) ?? []).map(Number);

interface Frame {
  tags: string[];
  /** Equal for frames that differ only in numbers and colours. */
  form: string;
  attributes: { element: number; name: string; value: string }[];
}

function readFrame(svg: string): Frame {
  const tags = svg.match(TAG) ?? [];
  const attributes: Frame["attributes"] = [];
  let element = -1;
  const forms = tags.map((tag) => {
    if (!tag.startsWith("</")) element++;
    return tag.replace(CHANGING, (_, ...groups: (string | undefined)[]) => {
      const [name = groups[2] ?? "", value = groups[3] ?? ""] = groups;
      attributes.push({ element, name, value });
      return ` ${name}=${value.replace(VALUE, "0")}`;
    });
  });
  return { tags, form: forms.join(""), attributes };
}

/** Whether each frame is much farther from the one before than its neighbours are. Nothing lies between those two. */
function cutsIn(frames: Frame[]): boolean[] {
  const leaps = frames.map((frame, index) => {
    const earlier = frames[index - 1];
    if (earlier?.form !== frame.form) return 0;
    return frame.attributes.reduce((most, { value }, at) => {
      const old = earlier.attributes[at]?.value ?? value;
      if (old === value || value.startsWith("#")) return most;
      const from = numbersIn(old);
      return numbersIn(value).reduce((far, to, column) => Math.max(far, Math.abs(to - (from[column] ?? to))), most);
    }, 0);
  });
  return leaps.map((leap, index) => leap > 1 + 2 * Math.max(leaps[index - 1] ?? 0, leaps[index + 1] ?? 0));
}

export class ReelWriter {
  private readonly indexes = new Map<string, number>();
  private readonly films: Film[] = [];

  add(film: Omit<Film, "shots">, svgs: string[]): void {
    const runs: { start: number; frames: Frame[] }[] = [];
    const frames = svgs.map(readFrame);
    const cuts = film.from === undefined ? cutsIn(frames) : [];
    for (const [start, frame] of frames.entries()) {
      const run = runs.at(-1);
      if (run?.frames[0]?.form === frame.form && !cuts[start]) run.frames.push(frame);
      else runs.push({ start, frames: [frame] });
    }
    this.films.push({ ...film, shots: runs.map(({ start, frames }) => this.shotOf(start, frames)) });
  }

  finish(): Reel {
    return { tags: [...this.indexes.keys()], films: this.films };
  }

  private shotOf(start: number, frames: Frame[]): Shot {
    const { tags, attributes } = frames[0] as Frame;
    const changes = attributes.flatMap(({ element, name, value }, index): Shot["changes"] => {
      const values = frames.map((frame) => frame.attributes[index]?.value ?? value);
      if (values.every((other) => other === value)) return [];
      return [[element, name, isSteady(values) ? [value, values.at(-1) as string] : values]];
    });
    const markup = tags.map((tag) => this.indexes.get(tag) ?? this.indexes.set(tag, this.indexes.size).size - 1);
    return { start, frames: frames.length, markup, changes };
  }
}

/** Whether every number in these values changes at a steady rate, so that the first and the last say it all. */
function isSteady(values: string[]): boolean {
  const isColour = values[0]?.startsWith("#");
  const rows = values.map(numbersIn);
  const [first = [], last = []] = [rows[0], rows.at(-1)];
  return first.every((start, column) => {
    const change = (last[column] ?? start) - start;
    // The entries of a matrix can be far smaller than a rounding of coordinates.
    const rounding = isColour ? 1 : Math.min(1, Math.abs(start) + Math.abs(change)) * TOLERANCE.rounding;
    const slack = TOLERANCE.share * Math.abs(change) + rounding;
    return rows.every(
      (row, index) => Math.abs((row[column] ?? 0) - start - (change * index) / (rows.length - 1)) <= slack,
    );
  });
}
