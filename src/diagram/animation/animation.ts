import { didYouMean } from "../../scene/nearest.ts";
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
    if (!(Number.isFinite(duration) && duration >= 0)) {
      throw new RangeError(`an animation lasts a finite number of seconds, 0 or more, not ${duration}`);
    }
    this.duration = duration;
    this.#valueAt = valueAt;
  }

  /** The value this many seconds from the start. */
  at(seconds: number): T {
    if (typeof seconds !== "number" || Number.isNaN(seconds)) throw new RangeError(`${seconds} is not a time`);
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
    return this.stretchTo(this.duration * factor);
  }

  /** Takes this many seconds. */
  stretchTo(seconds: number): Animation<T> {
    return new Animation(seconds, this.#valueAt);
  }

  /** Plays from the end to the start. */
  reverse(): Animation<T> {
    return new Animation(this.duration, (progress) => this.#valueAt(1 - progress));
  }

  /** Changes the pace but not the duration. A function of your own may overshoot 0 and 1. */
  ease(easing: "linear" | "in" | "out" | "inOut" | Easing = "inOut"): Animation<T> {
    if (typeof easing !== "function" && !Object.hasOwn(EASINGS, easing)) {
      const names = Object.keys(EASINGS);
      throw new RangeError(
        `"${easing}" is not one of the easings ${names.join(", ")}${didYouMean(String(easing), names)}`,
      );
    }
    const curve = typeof easing === "function" ? easing : EASINGS[easing];
    return new Animation(this.duration, (progress) => this.#valueAt(curve(progress)));
  }

  /** The values at about `fps` to the second, evenly spaced from the very start to the very end. */
  sample(fps: number): T[] {
    if (!(fps > 0)) throw new RangeError(`a frame rate is above 0, not ${fps}`);
    return this.frames(this.duration === 0 ? 1 : Math.max(1, Math.round(this.duration * fps)) + 1);
  }

  /** This many values, evenly spaced and ending with the last. As the value of a figure, they are its steps. */
  frames(count: number): T[] {
    if (!(Number.isInteger(count) && count >= 1 && count <= MOST_FRAMES)) {
      throw new RangeError(`an animation gives a whole number of frames from 1 to ${MOST_FRAMES}, not ${count}`);
    }
    return Array.from({ length: count }, (_, i) => this.#valueAt(count === 1 ? 1 : i / (count - 1)));
  }
}

/** An animation of this many seconds, whose value is `f` of its progress from 0 to 1. */
export function animate<T>(seconds: number, f: (progress: number) => T): Animation<T> {
  if (typeof f !== "function")
    throw new TypeError("animate takes a duration in seconds, then a function of the progress");
  return new Animation(seconds, f);
}

/** Holds one value for this many seconds. */
export function still<T>(seconds: number, value: T): Animation<T> {
  return new Animation(seconds, () => value);
}

/** Plays the animations in turn. At the moment where two meet, the later one shows. */
export function movie<T>(parts: readonly Animation<T>[]): Animation<T> {
  if (parts.length === 0 || !parts.every((part) => part instanceof Animation)) {
    throw new TypeError("a sequence needs one or more animations; hold a plain value with still(seconds, value)");
  }
  let duration = 0;
  const timeline = parts.map((part) => {
    const start = duration;
    duration += part.duration;
    return { part, start };
  });
  return new Animation(duration, (progress) => {
    // Without the slack, rounding would put a frame that falls on a cut now before it and now after.
    const time = progress * duration;
    const { part, start } = timeline.findLast(({ start }) => start <= time + 1e-9 * duration) ?? timeline[0]!;
    return part.at(progress >= 1 ? Infinity : time - start);
  });
}
