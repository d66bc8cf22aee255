import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import { hasValue } from "../module/pieces.ts";
import { walk } from "../module/syntax-tree.ts";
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
      const gap = /^(?:[ \t]*(?:\/\/.*)?\n)+(?=\[)/.exec(
        unit.code.text.slice(node.object.end ?? 0, node.end ?? 0),
      )?.[0];
      if (!gap) return;
      const line = (node.object.loc?.end.line ?? 1) + gap.split("\n").length - 1;
      const reason = "this `[` continues the line before it; end that line with a semicolon";
      warn(file, reason, unit.code.locate(line, 0) ?? piece);
    });
  }
}
