import { groupEnd } from "../../document/tex-macros/groups.ts";

const DEFINITION =
  /\\(?:[gex]?def\s*(\\[a-zA-Z]+)#1|(?:new|renew|provide)command\*?\s*\{?(\\[a-zA-Z]+)\}?\s*\[1\])\s*\{/g;
const LONGEST_DEFINITION = 2000;

/** The author's macros that drop their argument. One hides a stretch of code with the cells and lines in it. */
export class Hiders {
  private readonly names = new Set<string>();

  read(tex: string): void {
    for (const { 0: head, 1: defined, 2: declared = defined ?? "", index } of tex.matchAll(DEFINITION)) {
      const start = index + head.length - 1;
      const rest = tex.slice(start, start + LONGEST_DEFINITION);
      if (rest.slice(0, groupEnd(rest, 0)).includes("#1")) this.names.delete(declared);
      else this.names.add(declared);
    }
  }

  /** Whether one of them starts in this cell, and ends in a later one. */
  reachOutOf(cell: string): boolean {
    return [...cell.matchAll(/(\\[a-zA-Z]+)\s*\{/g)].some(
      ({ 0: head, 1: name = "", index }) => this.names.has(name) && !groupEnd(cell, index + head.length - 1),
    );
  }
}
