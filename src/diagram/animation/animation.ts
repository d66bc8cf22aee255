import { callable, finite, nonNegative, oneOf, positive, refuse, whole } from "../../geometry/arguments.ts";
import { EASINGS, type Easing } from "./easing.ts";

export const MOST_FRAMES = 10_000;

/**
 * A value that varies for `duration` seconds, and holds still before and after.
 *
 * `a.reverse().reverse()` and `a.stretch(k).stretch(1 / k)` are `a`; `sequence` is associative and adds durations;
 * `a.map(f).at(t)` is `f(a.at(t))`.
 */
export class Animation<T> {
  /** In seconds. */
  readonly duration: number;
  readonly #valueAt: (progress: number) => T;

  /** @internal */
  constructor(duration: number, valueAt: (progress: number) => T) {
    this.duration = duration;
    this.#valueAt = valueAt;
  }

  /** The value this many seconds from the start. */
  at(seconds: number): T {
    finite("at", seconds);
    return this.#valueAt(seconds >= this.duration ? 1 : Math.max(0, seconds / this.duration));
  }

  /** Applies `f` to the value at every moment. */
  map<U>(f: (value: T) => U): Animation<U> {
    return new Animation(this.duration, (progress) => f(this.#valueAt(progress)));
  }

  /** Plays both at once, for as long as the longer lasts, and joins their values with `f`. */
  combine<U, V>(other: Animation<U>, f: (value: T, otherValue: U) => V): Animation<V> {
    const duration = Math.max(this.duration, other.duration);
    return new Animation(duration, (progress) => f(this.at(progress * duration), other.at(progress * duration)));
  }

  /** Plays this, and then the others in turn. */
  sequence(...others: readonly Animation<T>[]): Animation<T> {
    return movie([this, ...others]);
  }

  /** Takes `factor` times as long. */
  stretch(factor: number): Animation<T> {
    return this.stretchTo(this.duration * nonNegative("stretch", factor));
  }

  /** Takes this many seconds. */
  stretchTo(seconds: number): Animation<T> {
    return new Animation(nonNegative("stretchTo", seconds), this.#valueAt);
  }

  /** Plays from the end to the start. */
  reverse(): Animation<T> {
    return new Animation(this.duration, (progress) => this.#valueAt(1 - progress));
  }

  /** Changes the pace but not the duration. A function of your own may overshoot 0 and 1. */
  ease(easing: "linear" | "in" | "out" | "inOut" | Easing = "inOut"): Animation<T> {
    const curve =
      typeof easing === "function" ? easing : EASINGS[oneOf("ease", easing, ["linear", "in", "out", "inOut"])];
    return new Animation(this.duration, (progress) => this.#valueAt(curve(progress)));
  }

  /** The values at about `fps` to the second, evenly spaced from the very start to the very end. */
  sample(fps: number): T[] {
    positive("sample", fps);
    return this.frames(this.duration === 0 ? 1 : Math.max(1, Math.round(this.duration * fps)) + 1);
  }

  /** This many values, evenly spaced and ending with the last. As the value of a figure, they are its steps. */
  frames(count: number): T[] {
    whole("frames", count, 1, MOST_FRAMES);
    return Array.from({ length: count }, (_, i) => this.#valueAt(count === 1 ? 1 : i / (count - 1)));
  }
}

/** An animation of this many seconds, whose value is `f` of its progress from 0 to 1. */
export function animate<T>(seconds: number, f: (progress: number) => T): Animation<T> {
  return new Animation(nonNegative("animate", seconds), callable("animate", f));
}

/** Holds one value for this many seconds. */
export function still<T>(seconds: number, value: T): Animation<T> {
  return new Animation(nonNegative("still", seconds), () => value);
}

/** Plays the animations in turn. At the moment where two meet, the later one shows. */
export function movie<T>(parts: readonly Animation<T>[]): Animation<T> {
  if (!Array.isArray(parts) || parts.length === 0) refuse("movie", "an array of one or more animations", parts);
  let duration = 0;
  const timeline = parts.map((part) => {
    if (!(part instanceof Animation))
      refuse("sequence", "an animation", part, "hold a value with still(seconds, value)");
    const start = duration;
    duration += part.duration;
    return { part, start };
  });
  return new Animation(duration, (progress) => {
    // Without the slack, rounding would put a frame that falls on a cut now before it and now after.
    const time = progress * duration;
    const { part, start } = timeline.findLast(({ start }) => start <= time + 1e-9 * duration) ?? timeline[0]!;
    return part.at(progress >= 1 ? part.duration : time - start);
  });
}
