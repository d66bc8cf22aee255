import type { Place } from "../place.ts";

export interface Pipe {
  name: string;
  /** For `left`, `right` and `center`: the width, and the text on either side. */
  width: number;
  borders: string[];
}

/** `author.name/uppercase` */
export interface Reference {
  path: string[];
  pipes: Pipe[];
}

export type Part =
  | { kind: "text"; value: string; place: Place }
  | { kind: "variable"; reference: Reference }
  | { kind: "if"; reference: Reference; met: Part[]; unmet: Part[] }
  | { kind: "for"; reference: Reference; body: Part[]; separator: Part[] }
  | { kind: "partial"; name: string; pipes: Pipe[]; place: Place };

/** A template in pandoc's language. */
export interface Template {
  parts: Part[];
  /** By name. One of pandoc's own partials is missing here, and is the writer's to supply. */
  partials: Map<string, Part[]>;
  /** The first word of every variable that it names. */
  names: Set<string>;
  /** All of its text, with that of its partials. */
  source: string;
  place: Place;
}

export const PIPES =
  /^(pairs|uppercase|lowercase|length|reverse|first|last|rest|allbutlast|chomp|nowrap|alpha|roman|left|right|center)$/;

/** Of conditions and loops in one another, and likewise of partials. */
export const MOST_NESTING = 50;
