import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { complementOfSteps, lastNamedStep, MOST_STEPS, parseSteps, type Steps } from "../../scene/steps.ts";
import { fail, warn } from "../messages.ts";
import type { Place } from "../place.ts";
import type { Overlay } from "../resolved.ts";

/** The one counter that a frame's prose, code and figures share. */
export class StepCounter {
  /** The step at which what comes next appears, unless it takes a step itself. */
  pausedUntil = 1;
  /** How many steps the frame needs. */
  count = 1;
  private current = 1;
  private isTaken = false;

  constructor(readonly file: VFile) {}

  pause(at: Nodes): void {
    this.advance(at);
    this.pausedUntil = this.current;
    this.isTaken = false;
  }

  /** The next free step. */
  take(at: Nodes): number {
    if (this.isTaken) this.advance(at);
    this.isTaken = true;
    return this.current;
  }

  /** A step of its own, after all that came before. */
  takeNext(at: Nodes): number {
    this.isTaken = true;
    return this.take(at);
  }

  /** The next free step, for a whole whose own first piece shares it. */
  takeFor(at: Nodes, resolvePieces: (step: number) => void): number {
    const step = this.take(at);
    this.isTaken = false;
    resolvePieces(step);
    this.isTaken = true;
    return step;
  }

  /** Nothing for steps that only beamer can make sense of. */
  overlay({ steps: spec, isInverted }: Overlay, at: Nodes): Steps | undefined {
    const base = spec.includes("+") ? this.take(at) : this.current;
    const numbered = spec.replace(/[+.](?:\((-?\d+)\))?/g, (_, offset = 0) =>
      String(Math.max(1, base + Number(offset))),
    );
    try {
      const steps = numbered.trim() === "0" ? [] : parseSteps(numbered.replace(/\b0(?=-)/g, "1"));
      this.reach(lastNamedStep(steps));
      return isInverted ? complementOfSteps(steps) : steps;
    } catch (error) {
      return void warn(this.file, `${(error as Error).message}, so this shows at every step`, at);
    }
  }

  /** Reads absolute steps. They lengthen the frame, but do not move the counter. */
  absolute(spec: string, at: Nodes | Place): Steps {
    try {
      const steps = parseSteps(spec);
      this.reach(lastNamedStep(steps));
      return steps;
    } catch (error) {
      return fail(this.file, (error as Error).message, at);
    }
  }

  reach(step: number): void {
    this.count = Math.max(this.count, step);
  }

  private advance(at: Nodes): void {
    this.current += 1;
    if (this.current > MOST_STEPS) fail(this.file, `a frame can have at most ${MOST_STEPS} steps; split it`, at);
    this.reach(this.current);
  }
}

/** Each of a sequence's pieces shows for its own step, and the last one stays. */
export function takeTurn(counter: StepCounter, isLast: boolean, at: Nodes): Steps {
  const step = counter.take(at);
  return [isLast ? { from: step } : { from: step, to: step }];
}
