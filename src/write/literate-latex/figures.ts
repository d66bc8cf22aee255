import type { Figure, InlineFigure } from "../../document/resolved.ts";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { EVERY_STEP, formatSteps } from "../../scene/steps.ts";
import type { Context } from "../tex/context.ts";
import { writeFigure, writeInlineFigure } from "../tex/figures.ts";
import type { TexJob } from "../tex/job.ts";
import type { Later, Need } from "./output.ts";

interface Frame {
  pictures: string;
  figures: number;
  hasListing: boolean;
  /** `\againframe` can show it after its pictures' boxes have gone to others. */
  hasLabel: boolean;
}

const LINE_WIDTH = 345;

/** Writes figures, sets their pictures ahead of the author's frames, and has those frames fitted. */
export class Figures {
  /** The pictures that are set once for the whole document. */
  readonly keptPictures: string[] = [];
  /** Whether a figure stands in no frame that we can see, as in a macro. */
  hasLooseFigure = false;
  readonly context: Context;
  private frame: Frame | undefined;

  constructor(
    private readonly job: TexJob,
    private readonly needs: Set<Need>,
    private readonly skipsOutsideFrames: boolean,
  ) {
    this.context = job.context(LINE_WIDTH);
  }

  /** Gives what has to stand before a frame with these options. */
  startFrame(options: string): Later {
    const frame: Frame = { pictures: "", figures: 0, hasListing: false, hasLabel: /\blabel\s*=/.test(options) };
    this.frame = frame;
    return () => {
      const fit = frame.figures > 0 || frame.hasListing ? `\\litfitnext{${frame.figures}}%\n` : "";
      return `${frame.pictures && `${frame.pictures}%\n`}${fit}`;
    };
  }

  endFrame(): void {
    if (this.frame) this.frame.pictures = this.job.pictures.take();
    this.frame = undefined;
  }

  /** A frame with a listing is fitted too. */
  noteListing(): void {
    if (!this.frame) return;
    this.frame.hasListing = true;
    this.needs.add("frames");
  }

  inline(figure: InlineFigure): string {
    // It may stand in a heading, and so be written to the contents.
    return this.withPictures(true, () =>
      writeInlineFigure(figure, this.context).replace("\\litpicture", "\\protect$&"),
    );
  }

  displayed(figure: Figure): string {
    const { job, frame } = this;
    if (job.isDeck) this.needs.add("frames");
    if (frame) frame.figures++;
    this.hasLooseFigure ||= job.isDeck && (!frame || this.skipsOutsideFrames);
    const hasBothKinds = figure.pictures.length > 1 && figure.pictures.some(({ scene }) => lastStepOf(scene) > 1);
    if (!hasBothKinds) return this.withPictures(job.isDeck, () => this.anywhere(figure));
    // The steps of the array are relative and those inside its pictures are not, so only TeX can combine them.
    const alone = (index: number, steps = EVERY_STEP): string =>
      this.anywhere({
        ...figure,
        pictures: figure.pictures.slice(index, index + 1).map(({ scene }) => ({ scene, steps })),
      });
    return this.withPictures(true, () =>
      figure.pictures.reduce(
        (otherwise, { steps }, index) => `\\litstep{${formatSteps(steps)}}{${alone(index)}}{${otherwise}}`,
        `\\invisible{${alone(0)}}`,
      ),
    );
  }

  private anywhere(figure: Figure): string {
    this.needs.add("enclosed");
    const tex = writeFigure(figure, this.context);
    return tex && `\\litanywhere${tex}`;
  }

  /** Pictures are set ahead of their frame, or else at the start if they `mayMove`, or else where they stand. */
  private withPictures(mayMove: boolean, write: () => string): string {
    const { pictures } = this.job;
    this.needs.add("text");
    pictures.keep = this.frame ? this.frame.hasLabel || this.skipsOutsideFrames : mayMove;
    const tex = write();
    if (this.frame && !pictures.keep) return tex;
    if (!pictures.keep) return `${pictures.take()}%\n${tex}`;
    this.keptPictures.push(pictures.take());
    return tex;
  }
}
