import type { Root } from "mdast";
import type { Lhs2texMode } from "../document/latex-syntax.ts";
import type { Place } from "../document/place.ts";
import type { Evaluate } from "../program/evaluate.ts";
import type { Given, PdfRequest } from "../read/request.ts";
import type { Format } from "./formats.ts";

/** How a source is read. */
export interface ReadOptions {
  /** The source's language. By default its extension decides. */
  from?: "markdown" | "latex";
  /** Flags for the `%if` directives of a LaTeX source. */
  flags?: Record<string, boolean | string>;
  /** Folders in which `%include` looks, after that of the including file. */
  searchPath?: string[];
  /** @internal The call is one of lhs2TeX's, so a source whose name does not say otherwise is literate Haskell. */
  isLhs?: boolean;
  /** @internal What else such a call says: the style, the language, and directives that come before the source. */
  lhs2tex?: { pageStyle?: Lhs2texMode["style"]; language?: Lhs2texMode["language"]; directives?: string[] };
  /** @internal For the command to read files in that are not UTF-8. */
  encoding?: string;
}

/** How a document is woven. */
export interface WeaveOptions extends ReadOptions {
  /** By default `format:` in the front matter, or else beamer for Markdown and latex for LaTeX. */
  to?: Format;
  /** Only the body, for pasting into another document. */
  fragment?: boolean;
  /** Only the last step of each frame. */
  handout?: boolean;
  /** With `false` no code runs, and placeholders stand where its results would. */
  exec?: boolean;
  /** How many seconds the program may run; 120 by default. */
  timeout?: number;
  /** The folder that the result will be saved in; by default the working directory. */
  outputFolder?: string;
  /** Where the caller will save `file.data.assets`; by default `NAME-figures` in the output folder. */
  figureFolder?: string;
  /** Stops the program, and rejects the weave. */
  signal?: AbortSignal;
  /** @internal The formats that suit the output's name. Without `to`, one of them is taken. */
  suitable?: Format[];
  /** @internal What pandoc's flags add to the document. */
  given?: Given;
  /** @internal The result is to be compiled to a PDF. */
  pdf?: PdfRequest;
  /** @internal Follows the document's name in those of its figure files. */
  figureTag?: string;
  /** @internal The folder that an address with a leading slash starts from. */
  root?: string;
  /** @internal Gives the format to write instead of the one that was chosen. */
  substitute?: (format: Format) => Format;
  /** @internal Stands in for running the program. */
  evaluate?: Evaluate;
  /** @internal Sees the tree just before it is written. */
  beforeWriting?: (tree: Root) => void;
  /** @internal */
  onProgress?: (done: number, total: number, place: Place) => void;
}
