// What passes between the command and the process that holds Typst.

export const TYPST_PACKAGE = "@myriaddreamin/typst-ts-node-compiler";
/** The name under which Typst finds the woven text. */
export const WOVEN_TYPST = "lit-diagrams-woven.typ";

export interface Fonts {
  /** Beside ours. */
  folders: string[];
  /** Looking through the system's fonts takes longer than setting most documents. */
  hasSystem: boolean;
}

export interface Order {
  source: string;
  /** By their absolute paths, at which they do not exist. */
  files: Map<string, string | Uint8Array>;
  fonts: Fonts;
  /** In seconds since 1970. */
  createdAt: number;
}

export interface Diagnostic {
  message: string;
  path: string;
  /** 1 for an error, 2 for a warning, and more for the calls that led to the one before. */
  severity: number;
  /** Lines and characters count from 0. */
  range: { start: { line: number; character: number } } | null;
}

export type Answer = { diagnostics: Diagnostic[]; pdf?: Uint8Array } | { isMissing: true };
