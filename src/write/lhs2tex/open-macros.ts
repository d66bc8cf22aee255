import { argumentAt, groupEnd, withoutComments } from "../../document/tex-macros/groups.ts";

const DEFINITION =
  /\\(?:[gex]?def\s*(\\[a-zA-Z]+)((?:#\d){1,9})|(?:new|renew|provide)command\*?\s*\{?(\\[a-zA-Z]+)\}?\s*\[(\d)\])\s*\{/g;
const LONGEST_DEFINITION = 2000;
const LONGEST_ARGUMENT = 20_000;
/** Stands between the cells of a table. */
const BORDER = "\0";

/**
 * The author's macros that put no argument into a group or a box, such as `\def\pair#1#2{[#1,#2]}`. The arguments
 * of such an open macro may reach over several cells as they are.
 */
export class OpenMacros {
  private readonly arities = new Map<string, number>();
  private readonly unread: string[];

  constructor(definitions: string[] = []) {
    this.unread = [...definitions];
  }

  /** Notes TeX that may define some. Few documents ever need it read. */
  read(tex: string): void {
    this.unread.push(tex);
  }

  /** The cells without the braces around the arguments of open macros. */
  unwrapped(cells: string[]): string[] {
    for (const tex of this.unread.splice(0)) this.define(withoutComments(tex));
    const tex = cells.join(BORDER);
    const characters = tex.split("");
    for (const { 0: name, index } of tex.matchAll(/\\[a-zA-Z]+/g)) {
      let start = index + name.length;
      for (let left = this.arities.get(name) ?? 0; left > 0; left--) {
        const { value, end } = argumentAt(tex.slice(start, start + LONGEST_ARGUMENT), 0) ?? { value: "", end: 0 };
        start += end;
        if (value.includes(BORDER) && value !== BORDER)
          characters[start - 1] = characters[start - value.length - 2] = "";
      }
    }
    return characters.join("").split(BORDER);
  }

  private define(tex: string): void {
    for (const { 0: head, 1: defined, 2: parameters, 3: name = defined ?? "", 4: count, index } of tex.matchAll(
      DEFINITION,
    )) {
      const rest = tex.slice(index + head.length - 1, index + LONGEST_DEFINITION);
      // Inline code ends a piece of TeX, and so may cut a definition short.
      const body = rest.slice(1, (groupEnd(rest, 0) ?? rest.length + 1) - 1);
      if (enclosesArgument(body)) this.arities.delete(name);
      else this.arities.set(name, parameters ? parameters.length / 2 : Number(count));
    }
  }
}

function enclosesArgument(body: string): boolean {
  let depth = 0;
  for (const [token] of body.matchAll(/\\[a-zA-Z]+|\\.|#\d|[{}$]/g)) {
    if (/^(\{|\$|\\left|\\begin|\\begingroup|\\bgroup)$/.test(token)) depth++;
    else if (/^(\}|\\right|\\end|\\endgroup|\\egroup)$/.test(token)) depth--;
    else if (token.startsWith("#") && depth > 0) return true;
  }
  return false;
}
