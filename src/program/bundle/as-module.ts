// Where esbuild would give a chunk another meaning than Node does.
import type { Node } from "@babel/types";
import type { Module } from "../module/assemble.ts";
import { walk } from "../module/syntax-tree.ts";
import { statementsWith } from "../module/units.ts";

/** With no import or export, esbuild takes code for a script: `this` is an object, and functions leave their blocks. */
export const asModule = (module: Module): string =>
  isCommonJs(module) ? module.code.text : `${module.code.text}\nexport {};\n`;

export function isCommonJs(module: Module): boolean {
  const statements = statementsWith(["exports", "require"], module.units);
  let found = statements.some(
    (statement) =>
      statement.type === "ExpressionStatement" &&
      statement.expression.type === "AssignmentExpression" &&
      isMember(statement.expression.left, "exports"),
  );
  for (const statement of statements) {
    walk(statement, (node) => {
      found ||= isMember(node, "module", "exports") || isMember(node, "require", "main");
    });
  }
  return found;
}

const isNamed = (node: Node, name: string): boolean => node.type === "Identifier" && node.name === name;

const isMember = (node: Node, object: string, property?: string): boolean =>
  node.type === "MemberExpression" &&
  !node.computed &&
  isNamed(node.object, object) &&
  (!property || isNamed(node.property, property));
