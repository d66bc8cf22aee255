import type { VFile } from "vfile";
import type { Format } from "../document/settings/formats.ts";
import type { Entry } from "../document/settings/resolve.ts";

/** What a command line adds to a Markdown document, in pandoc's terms. */
export interface Given {
  /** Their keys count where the front matter lacks them. */
  metadataFiles: string[];
  /** These override the front matter. Their text is plain text. */
  metadata: Entry[];
  /** These override all else. Their text is raw TeX or HTML. */
  variables: Entry[];
  /** The extensions of Markdown that are switched on or off. */
  extensions: ReadonlyMap<string, boolean>;
  templateFolders: string[];
  /** About flags that have no effect. */
  warnings: string[];
}

/** What decides the engine, beside the front matter. */
export interface PdfRequest {
  /** The one that the command line names. */
  engine: string | undefined;
  hasTex: boolean;
}

/** What the reader has to know of the weave that it reads for. */
export interface Request extends Partial<Given> {
  to?: Format | undefined;
  exec?: boolean | undefined;
  /** The formats that suit the output's name, the likeliest first. */
  suitable?: Format[] | undefined;
  /** Given if the result is to be compiled. As pandoc does, a PDF is made though an image is missing. */
  pdf?: PdfRequest | undefined;
}

declare module "vfile" {
  interface DataMap {
    /** @internal */
    request: Request;
  }
}

export const isSwitched = (file: VFile, extension: string, to: boolean): boolean =>
  file.data.request?.extensions?.get(extension) === to;
