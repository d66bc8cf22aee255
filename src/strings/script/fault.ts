/** A place in an author's file. Lines and columns count from 1. */
export interface Spot {
  file: string;
  line: number;
  column: number;
}

/** Something wrong with a script. */
export class ScriptFault extends Error {
  readonly at: Spot;

  constructor(reason: string, at: Spot) {
    super(reason);
    this.at = at;
  }
}

export function fault(reason: string, at: Spot): never {
  throw new ScriptFault(reason, at);
}

export type Warn = (reason: string, at: Spot) => void;

/** A line, as a message about `from` should name it. */
export const lineName = ({ file, line }: Spot, from: Spot): string =>
  file === from.file ? `line ${line}` : `${file}:${line}`;
