import type { Statement } from "@babel/types";
import { walk } from "./module/syntax-tree.ts";

/** How often some code names each variable, its declaration included. Strings, comments and properties do not count. */
export function namesUsed(statements: readonly Statement[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.type === "Identifier") counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
    });
  }
  return counts;
}
