// What the program, frame and step passes leave for the writers.

import type { Heading, Node, Parent } from "mdast";
import type { Scene } from "../scene/scene.ts";
import type { Steps } from "../scene/steps.ts";
import type { Length } from "./length.ts";
import type { FrameOptions } from "./settings/frame-options.ts";
import type { Attributes, Div, Flow } from "./syntax.ts";

/** When something shows. At other steps it keeps its room if it is uncovered, and gives it up otherwise. */
export interface Reveal {
  kind: "uncover" | "only";
  steps: Steps;
}

/** A reveal in beamer's notation, where `+` is the next free step and `.` the current one. */
export interface Overlay {
  kind: Reveal["kind"];
  steps: string;
  /** It shows at all other steps. */
  isInverted: boolean;
}

/** What a fragment does at its step, other than come or go. reveal.js draws that itself, by the node's class. */
export interface FragmentEffect {
  step: number;
  /** How other formats show it. The colour is six hexadecimal digits. */
  tint?: { colour: string; steps: Steps } | undefined;
}

/** Stands for what the format cannot show, such as TikZ in a browser. */
export interface Placeholder extends Node {
  type: "placeholder";
  label: string;
}

/** `\newpage` or `\framebreak`, for Typst. TeX gets its own, and other formats have no pages. */
export interface PageBreak extends Node {
  type: "pageBreak";
}

export interface ListingLine {
  /** Without its step marker, and with tabs expanded. */
  text: string;
  /** When the line shows; it keeps its room at other steps. */
  steps?: Steps;
  /** When `highlight=` stresses this line, and when it stresses others. */
  stressed?: Steps;
  dimmed?: Steps;
}

/** Code to show, or what code printed. */
export interface Listing extends Node {
  type: "listing";
  role: "code" | "output";
  language: string;
  lines: ListingLine[];
  /** The number of the first line, if lines are numbered. */
  firstNumber?: number;
  poly?: boolean;
  /** Is shown above the code. */
  filename?: string;
  id?: string;
}

/** A scene and when it shows. Groups inside the scene can narrow that further. */
export interface Picture {
  scene: Scene;
  steps: Steps;
}

/**
 * All pictures have one canvas, and at most one shows at a step. The canvas is the size asked for if that was
 * absolute, and otherwise near the size at which it will be seen: writers scale it.
 */
export interface Figure extends Node {
  type: "figure";
  pictures: Picture[];
  /** Where only the last step is left, and the figure had several: what it showed in turn, that step included. */
  history?: Scene[];
  /** Whether named parts move from one picture to the next, where the format can show that. */
  morph?: boolean;
  width?: Length;
  height?: Length;
  alt?: string;
  id?: string;
}

/** A diagram in running text. Writers scale it as its text asks, or else to the height of the line. */
export interface InlineFigure extends Node {
  type: "inlineFigure";
  scene: Scene;
}

/** One slide. In a deck the root holds only frames and the headings above the slide level, which are sections. */
export interface Frame extends Parent {
  type: "frame";
  /** The heading's attributes, if it has one. */
  attributes: Attributes;
  options: FrameOptions;
  stepCount: number;
  /** A heading is the title, and comes first. Deeper headings have become blocks. */
  children: Flow[];
}

/** Beamer's block: a heading below the slide level, and what stands under it. */
export interface Block extends Parent {
  type: "block";
  kind: "plain" | "alert" | "example";
  children: [title: Heading, ...body: Flow[]];
}

export interface Columns extends Parent {
  type: "columns";
  attributes: Attributes;
  children: Column[];
}

export interface Column extends Parent {
  type: "column";
  attributes: Attributes;
  /** Always given: columns without a width share what the others leave. */
  width: Length;
  children: Flow[];
}

/** Turns that share the room of the tallest. Each has the steps at which it is uncovered. */
export interface Alternatives extends Parent {
  type: "alternatives";
  /** Whether code moves from one turn to the next, where the format can show that. */
  morph: boolean;
  children: Div[];
}

/** Speaker's notes. */
export interface Notes extends Parent {
  type: "notes";
  children: Flow[];
}

declare module "mdast" {
  interface Data {
    /** Any block, list item, definition or inline node can have these. It shows when all of them hold. */
    reveals?: Reveal[];
    effect?: FragmentEffect;
  }
  interface BlockContentMap {
    listing: Listing;
    figure: Figure;
    frame: Frame;
    block: Block;
    columns: Columns;
    alternatives: Alternatives;
    notes: Notes;
    pageBreak: PageBreak;
  }
  interface PhrasingContentMap {
    inlineFigure: InlineFigure;
    placeholder: Placeholder;
  }
  interface RootContentMap {
    column: Column;
  }
}
