import { type ParserOptions, parse, parseExpression } from "@babel/parser";
import type { Identifier, ImportDeclaration, Node, Statement } from "@babel/types";

const OPTIONS: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
  // What needs the whole module to judge, such as a name declared twice, is left to esbuild.
  errorRecovery: true,
  attachComment: false,
  createImportExpressions: true,
  createParenthesizedExpressions: true,
};

export const parseTypeScript = (code: string): Statement[] => parse(code, OPTIONS).program.body;

export function parseAsExpression(code: string): Statement[] {
  const expression = parseExpression(code, OPTIONS);
  return [{ type: "ExpressionStatement", expression, loc: expression.loc }];
}

/** Calls `visit` on a node and all below it, except names that are no variables, such as `b` in `a.b`. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const isComputed = "computed" in node && node.computed;
    for (const field in node) {
      const child: unknown = node[field as keyof Node];
      if (typeof child !== "object" || (!isComputed && (field === "property" || field === "key"))) continue;
      if (isNode(child)) pending.push(child);
      else if (Array.isArray(child)) for (const item of child) if (isNode(item)) pending.push(item);
    }
  }
}

const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "type" in value;

export function declarationOf(statement: Statement): Node {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return (isExport && statement.declaration) || statement;
}

/** The names that a declaration or pattern binds. */
export const boundNames = (node: Node | null | undefined): string[] => boundIdentifiers(node).map(({ name }) => name);

export function boundIdentifiers(node: Node | null | undefined): Identifier[] {
  switch (node?.type) {
    case "Identifier":
      return [node];
    case "ImportDeclaration":
      return node.specifiers.map((specifier) => specifier.local);
    case "VariableDeclaration":
      return node.declarations.flatMap(boundIdentifiers);
    case "ObjectPattern":
      return node.properties.flatMap((part) => boundIdentifiers(part.type === "RestElement" ? part : part.value));
    case "ArrayPattern":
      return node.elements.flatMap(boundIdentifiers);
    case "AssignmentPattern":
      return boundIdentifiers(node.left);
    case "RestElement":
      return boundIdentifiers(node.argument);
    default:
      return node && "id" in node ? boundIdentifiers(node.id) : [];
  }
}

/** What the other module calls it: a name, `default`, or `*` for the whole. */
export function importedName(part: ImportDeclaration["specifiers"][number]): string {
  if (part.type !== "ImportSpecifier") return part.type === "ImportDefaultSpecifier" ? "default" : "*";
  return "name" in part.imported ? part.imported.name : part.imported.value;
}

export function exportedNames(statement: Statement): string[] {
  if (statement.type !== "ExportNamedDeclaration") return [];
  const listed = statement.specifiers.map(({ exported }) => ("name" in exported ? exported.name : exported.value));
  return [...boundNames(statement.declaration), ...listed];
}
