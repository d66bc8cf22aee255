import type { MemberExpression } from "@babel/types";
import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import { hasValue } from "../module/pieces.ts";
import { parseAsExpression, walk } from "../module/syntax-tree.ts";
import { placeOfSyntax, type Unit } from "../module/units.ts";

/** Reports what parses, but cannot be what the author of a figure meant. */
export function checkUnit(unit: Unit, file: VFile): void {
  const [piece] = unit.pieces;
  if (!hasValue(piece)) return;
  for (const statement of unit.statements) {
    if (statement.type.startsWith("Export")) {
      const reason = "a figure has a scope of its own, and cannot export; move this to a chunk without `diagram`";
      fail(file, reason, placeOfSyntax(unit, statement) ?? piece);
    }
    walk(statement, (node) => {
      if (node.type !== "MemberExpression" || !node.computed) return;
      const line = lineStartedByBracket(node, unit.code.text);
      if (!line) return;
      const reason = "this `[` continues the line before it; end that line with a semicolon";
      warn(file, reason, unit.code.locate(line, 0) ?? piece);
    });
  }
}

/** The line of the `[` in `a[b]`, if nothing stands before it there. */
function lineStartedByBracket({ object, property }: MemberExpression, code: string): number | undefined {
  const line = object.loc?.end.line ?? 1;
  if (property.loc?.start.line === line) return undefined;
  // The tree has no node for the bracket. With the comments around it, it parses as the start of an empty list.
  const start = parseAsExpression(`${code.slice(object.end ?? 0, property.start ?? 0)}]`)[0]?.loc?.start;
  return start && start.line > 1 && start.column === 0 ? line + start.line - 1 : undefined;
}
