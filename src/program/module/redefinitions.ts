// A chunk marked `redefine` declares names again. Each earlier meaning then goes by a name of its own, such as `area$v1`.
import type { Identifier, Node, Statement } from "@babel/types";
import { type Edit, insertAfter, insertBefore, startOf } from "./edits.ts";
import { hasValue } from "./pieces.ts";
import { prelude } from "./prelude.ts";
import { boundIdentifiers, boundNames, declarationOf, exportedNames, walk } from "./syntax-tree.ts";
import type { Unit } from "./units.ts";

/** In a message, or in a list of names, as the author wrote them. */
export const withoutVersions = (text: string): string => text.replace(/\$v\d+\b/g, "");

const RUNS_LATER = /Function|Method$|^ClassBody$/;

const redefines = ({ pieces }: Unit): boolean =>
  pieces.some((piece) => piece.type === "chunk" && piece.options.redefine && !hasValue(piece));
const namesOf = ({ statements }: Unit): string[] => statements.map(declarationOf).flatMap(boundNames);

export interface Redefinitions {
  /** By unit. */
  edits: Edit[][];
  /** Names of the prelude, as the code before their redefinition now spells them. */
  borrowed: string[];
  /** Names that only an earlier meaning exports. */
  unexported: string[];
}

export function redefinitionsIn(units: Unit[]): Redefinitions {
  const result: Redefinitions = { edits: units.map(() => []), borrowed: [], unexported: [] };
  for (const name of new Set(units.filter(redefines).flatMap(namesOf))) {
    const declaring = units.filter((unit) => !hasValue(unit.pieces[0]) && namesOf(unit).includes(name));
    const isBorrowed = redefines(declaring[0] as Unit) && prelude().has(name);
    const turns = declaring.slice(isBorrowed ? 0 : 1).filter(redefines);
    const suffixAfter = (count: number): string => (count < turns.length ? `$v${count + 1}` : "");
    let passed = 0;
    for (const [index, unit] of units.entries()) {
      const before = suffixAfter(passed);
      if (unit === turns[passed]) passed++;
      // A figure's own declaration hides the module's.
      if (hasValue(unit.pieces[0]) && namesOf(unit).includes(name)) continue;
      result.edits[index]?.push(...renamings(unit, name, before, suffixAfter(passed)));
    }
    if (isBorrowed) result.borrowed.push(name + suffixAfter(0));
    const exports = ({ statements }: Unit): boolean => statements.some((each) => exportedNames(each).includes(name));
    const isListed = units.some(({ statements }) =>
      statements.some((each) => declarationOf(each) === each && exportedNames(each).includes(name)),
    );
    if (declaring.some(exports) && !exports(declaring.at(-1) as Unit) && !isListed) result.unexported.push(name);
  }
  return result;
}

/** What runs before the unit's declaration has ended means the name as it was `before`, as in `const n = n + 1`. */
function renamings(unit: Unit, name: string, before: string, after: string): Edit[] {
  const declarations = unit.statements.filter((each) => boundNames(declarationOf(each)).includes(name));
  const declared = new Set(declarations.flatMap((each) => boundIdentifiers(declarationOf(each))));
  const isIn = (node: Node, outer: Node): boolean =>
    (outer.start ?? 0) <= (node.start ?? 0) && (node.end ?? 0) <= (outer.end ?? 0);
  const uses = new Map<number, Identifier>();
  const [later, exempt]: [Node[], Node[]] = [[], []];
  const longhand = new Map<number, string>();
  const note = (node: Node): void => {
    if (node.type === "Identifier" && node.name === name) uses.set(node.start ?? 0, node);
    else if (RUNS_LATER.test(node.type) || /^TS(Interface|TypeAlias)Declaration$/.test(node.type)) later.push(node);
    else if (node.type === "ObjectProperty" && node.shorthand) longhand.set(node.start ?? 0, `${name}: `);
    else if (node.type === "ImportSpecifier" && node.imported.start === node.local.start)
      longhand.set(node.local.start ?? 0, `${name} as `);
    else if (node.type === "ImportSpecifier") exempt.push(node.imported);
    else if (node.type === "TSQualifiedName") exempt.push(node.right);
    else if (node.type === "TSEnumMember") exempt.push(node.id);
    else if (node.type === "ExportSpecifier") exempt.push(node);
  };
  for (const statement of unit.statements) walk(statement, note);
  const turn = declarations[0]?.end ?? 0;
  const edits = [...uses].flatMap(([start, node]): Edit[] => {
    const isNew = start >= turn || declared.has(node) || later.some((outer) => isIn(node, outer));
    const suffix = isNew ? after : before;
    if (suffix === "" || exempt.some((outer) => isIn(node, outer))) return [];
    const { line, column, index } = startOf(node);
    const end = { line, column: column + name.length, index: index + name.length };
    const prefix = longhand.get(start);
    return [...(prefix ? [insertBefore(node, prefix)] : []), { start: end, end, text: suffix }];
  });
  const named = after === "" ? undefined : declarations.findLast((each) => namesFunction(each, name));
  const keepName = `;Object.defineProperty(${name}${after}, "name", { value: "${name}" });`;
  return named ? [...edits, insertAfter(named, keepName)] : edits;
}

function namesFunction(statement: Statement, name: string): boolean {
  const node = declarationOf(statement);
  if ("declare" in node && node.declare) return false;
  if (node.type !== "VariableDeclaration") return /^(Function|Class)Declaration$/.test(node.type);
  return node.declarations.some(
    ({ id, init }) =>
      id.type === "Identifier" &&
      id.name === name &&
      /(Function|Class)Expression$/.test(init?.type ?? "") &&
      !(init && "id" in init && init.id),
  );
}
