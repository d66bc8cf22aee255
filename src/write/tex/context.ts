import type { Nodes } from "mdast";
import type { Footnote } from "../../document/syntax.ts";
import type { Typeface } from "../../scene/scene.ts";
import type { Steps } from "../../scene/steps.ts";
import type { TexJob } from "./job.ts";

/** Where in the document something is being written. */
export interface Context {
  readonly job: TexJob;
  /** Blocks hold one another, so the writer of each kind is handed the writer of all. */
  writeBlocks(nodes: readonly Nodes[], context: Context): string;
  /** About how long a line is here, in points of 11-point text. */
  readonly width: number;
  /** What characters that TeX lacks are drawn in. */
  readonly face: Typeface;
  /** When the things around this one show. */
  readonly steps: Steps;
  /** How many of the class's own lists are open, and how many lists and quotations of any kind. */
  readonly listDepth: number;
  readonly depth: number;
  /** Whether a page may end here. */
  readonly canBreak: boolean;
  /** Where `\footnote` does not work, footnotes leave a mark and wait here. */
  readonly footnotes?: { node: Footnote; steps: Steps }[];
  /** Where speaker's notes wait for the end of their frame. */
  readonly notes?: string[];
  /** In a title, a cell or a caption, where nothing can be displayed. */
  readonly isOneLine?: boolean;
  /** In the title of the talk, a section, a frame or a block. */
  readonly isTitle?: boolean;
  /** In the copy of a title that goes to running heads and contents, without links, notes or pictures. */
  readonly isCopy?: boolean;
  /** In a frame whose author says that its raw TeX is verbatim. */
  readonly isFragile?: boolean;
  /** Commands that apply to each word by itself, so that lines can still break. */
  readonly decorations?: readonly string[];
  /** How many times more room a figure with a size of its own claims than one without. */
  readonly sizedClaim?: number;
}

export const narrowed = (context: Context, width: number): Context => ({ ...context, width: Math.max(20, width) });

export const inFace = (context: Context, face: Partial<Typeface>): Context => ({
  ...context,
  face: { ...context.face, ...face },
});

/** `\begin{name}…\end{name}`, where `name` may be followed by arguments. */
export function environment(opening: string, body: string): string {
  const [name = ""] = /^[\w*]+/.exec(opening) ?? [];
  return `\\begin{${name}}${opening.slice(name.length)}\n${body === "" ? "" : `${body}\n`}\\end{${name}}`;
}

/** The parts that are not empty, each on a line of its own. */
export const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n");

/** `[a,b]`, or nothing for no options. */
export const optionList = (options: readonly string[]): string => (options.length > 0 ? `[${options.join(",")}]` : "");
