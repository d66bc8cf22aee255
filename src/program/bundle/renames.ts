import type { Node, Statement } from "@babel/types";
import type { Module } from "../module/assemble.ts";
import { boundNames, parseTypeScript, walk } from "../module/syntax-tree.ts";
import { statementsWith } from "../module/units.ts";
import { namesUsed } from "../names-used.ts";

/** As in `_Vec`, `Cell2` and `lib_default`. The names of esbuild's helpers start with two underscores. */
const MADE_UP_NAME = /^_(?!_)|\d$|_default$/;

/**
 * Whether esbuild has renamed a class or a function, which shows when one is printed. Its `keepNames` mends that, but
 * is not always on, since it puts calls of a helper into every function's text. `scripts` are the other files in the
 * output. Those have no syntax trees, so all their text counts as names.
 */
export function hasRenamed(output: { code: string; map: string }, modules: Module[], scripts: string[] = []): boolean {
  const units = modules.flatMap((module) => module.units);
  // The map lists the names that were changed. Most are of parameters, and then the output need not be parsed.
  const changed: string[] = JSON.parse(output.map).names;
  const ofFunctions = functionNames(statementsWith(changed, units));
  const inScripts = (word: string): boolean => scripts.some((script) => script.includes(word));
  // It lacks those that esbuild gives to a class that names itself, and to a default export.
  const mayBeUnlisted = ["class", "default"].some((word) => output.code.includes(word));
  if (!mayBeUnlisted && !changed.some((name) => ofFunctions.has(name) || inScripts(name))) return false;

  try {
    const printed = [...functionNames(parseTypeScript(output.code))].filter((name) => MADE_UP_NAME.test(name));
    const written = namesUsed(statementsWith(printed, units));
    return printed.some((name) => !written.has(name) && !inScripts(name));
  } catch {
    // A script can be nested more deeply than Babel can follow.
    return true;
  }
}

/** The names that functions and classes get from where they stand. */
function functionNames(statements: Statement[]): Set<string> {
  const names = new Set<string>();
  for (const statement of statements) {
    walk(statement, (node) => {
      for (const name of namesGivenBy(node)) names.add(name);
    });
  }
  return names;
}

function namesGivenBy(node: Node): string[] {
  switch (node.type) {
    case "VariableDeclarator":
      return isFunction(node.init) ? boundNames(node.id) : [];
    case "AssignmentExpression":
    case "AssignmentPattern":
      return isFunction(node.right) ? boundNames(node.left) : [];
    default:
      return /^(Function|Class)(Declaration|Expression)$/.test(node.type) ? boundNames(node) : [];
  }
}

/** Also in brackets, or with a type asserted. */
function isFunction(node: Node | null | undefined): boolean {
  if (!node) return false;
  if (/^(ArrowFunction|Function|Class)Expression$/.test(node.type)) return true;
  return "expression" in node && typeof node.expression === "object" && isFunction(node.expression);
}
