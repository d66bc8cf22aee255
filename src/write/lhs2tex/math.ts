// The math style: one column to align at, and indentation by phantoms of the lines above.
import type { Formats } from "./formats.ts";
import { isSymbol, type Token } from "./tokens.ts";

type Stack = { column: number; skip: string; line: Token[] }[];

/** Of the text on either side of the column. It lasts from one block to the next, until an `%align`. */
export interface MathIndentation {
  left: Stack;
  right: Stack;
}

/** The TeX of each line, or nothing for an empty one. `spaced` finishes the tokens of one part of a line. */
export function layOutMath(
  lines: Token[][],
  formats: Formats,
  indentation: MathIndentation,
  spaced: (tokens: Token[]) => Token[],
  spell: (tokens: Token[]) => string,
): (string | undefined)[] {
  function indented(part: Token[], stack: Stack): string {
    const line = spaced(part);
    const column = line[0]?.column;
    if (column === undefined) return "";
    while ((stack.at(-1)?.column ?? -1) > column) stack.pop();
    const above = stack.at(-1);
    let skip = above?.skip ?? "";
    if (above?.column === column) stack.pop();
    else if (above) {
      const under = above.line.findIndex((token) => token.column >= column);
      skip +=
        above.line[under]?.column === column
          ? formats.substitute("phantom", spell(above.line.slice(0, under)))
          : formats.substitute("hskip", ((column - above.column) / 2).toFixed(2));
    }
    stack.push({ column, skip, line });
    return skip + spell(line);
  }

  const { align } = formats;
  return lines.map((line) => {
    if (line.length === 0 && align !== undefined) return undefined;
    const cut = align === undefined ? -1 : line.findIndex(({ column }) => column >= align);
    const middle = line[cut];
    const isAligned = middle !== undefined && middle.column === align && isSymbol(middle);
    if (!isAligned && cut !== 0) {
      indentation.right = [];
      return formats.substitute("column1", indented(line, indentation.left));
    }
    const [left, right] = [
      indented(line.slice(0, cut), indentation.left),
      indented(line.slice(cut + Number(isAligned)), indentation.right),
    ];
    return formats.substitute("column3", left, isAligned ? spell([middle]) : "", right);
  });
}
