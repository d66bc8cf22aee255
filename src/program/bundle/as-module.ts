// Where esbuild would give a chunk another meaning than Node does.
import type { Node } from "@babel/types";
import type { Module } from "../module/assemble.ts";
import { parseTypeScript, walk } from "../module/syntax-tree.ts";
import type { Unit } from "../module/units.ts";
import { namesUsed } from "../names-used.ts";

/** With no import or export, esbuild takes code for a script: `this` is an object, and functions leave their blocks. */
export const asModule = (module: Module): string =>
  isCommonJs(module) ? module.code.text : `${module.code.text}\nexport {};\n`;

export function isCommonJs(module: Module): boolean {
  const statements = unitsWith(["exports", "require"], [module]).flatMap((unit) => unit.statements);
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

/** Only the units whose text has one of the words are worth walking. */
const unitsWith = (words: string[], modules: Module[]): Unit[] =>
  modules.flatMap(({ units }) => units.filter(({ code }) => words.some((word) => code.text.includes(word))));

const isNamed = (node: Node, name: string): boolean => node.type === "Identifier" && node.name === name;

const isMember = (node: Node, object: string, property?: string): boolean =>
  node.type === "MemberExpression" &&
  !node.computed &&
  isNamed(node.object, object) &&
  (!property || isNamed(node.property, property));

/** How esbuild prints the name of a class or a function. Its output is too large to parse for every program. */
const NAMED =
  /\b(?:class|function\*?) +([\p{L}\d_$]+)|(?<![\p{L}\d_$.])([\p{L}\d_$]+) = (?=async\b|class\b|function\b|\(.*=>|\(\{$)/gmu;

const wordsIn = (texts: string[]): Set<string> => new Set(texts.flatMap((text) => text.match(/[\p{L}\d_$]+/gu) ?? []));

/**
 * Whether esbuild has renamed a class or a function, as to `_Vec` or `Cell2`, which shows when one is printed. Its
 * `keepNames` mends that, but is not always on, since it puts calls of a helper into every function's text.
 * `scripts` are the other files in the output. Those have no syntax trees, so each of their words counts as a name.
 */
export function hasRenamed(output: string, modules: Module[], scripts: string[] = []): boolean {
  const names = new Set(Array.from(output.matchAll(NAMED), ([, declared, assigned]) => declared ?? assigned ?? ""));
  const odd = [...names].filter((name) => /^_(?!_)|\d$|_default$/.test(name));
  if (odd.length === 0) return false;
  const [inScripts, inModules] = [wordsIn(scripts), wordsIn(modules.map(({ code }) => code.text))];
  const suspects = odd.filter((name) => !inScripts.has(name));
  if (suspects.some((name) => !inModules.has(name))) return true;
  // The author wrote each of these words, but perhaps only in a string or a comment.
  const inCode = namesUsed(unitsWith(suspects, modules).flatMap((unit) => unit.statements));
  const onlyInText = suspects.filter((name) => !inCode.has(name) && unitsWith([name], modules).length > 0);
  if (onlyInText.length === 0) return false;
  const inOutput = namesUsed(parseTypeScript(output));
  return onlyInText.some((name) => inOutput.has(name));
}
