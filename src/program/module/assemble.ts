import type { Node, Statement } from "@babel/types";
import type { Place } from "../../document/place.ts";
import { LEXICAL_MARK } from "../bundle/lexical.ts";
import { reachOnImport } from "../bundle/reach-on-import.ts";
import { HOOKS } from "../runner/hooks.ts";
import { appendEdited, type Edit, insertAfter, insertBefore, replace } from "./edits.ts";
import { asDynamicImport, importEdits, relocated } from "./import-edits.ts";
import { MappedText } from "./mapped-text.ts";
import { hasValue, isFigure, showsOutput } from "./pieces.ts";
import { prelude, preludeImports } from "./prelude.ts";
import { redefinitionsIn } from "./redefinitions.ts";
import { boundNames, declarationOf, exportedNames, walk } from "./syntax-tree.ts";
import { placeOfSyntax, type Unit } from "./units.ts";

export interface AssemblyOptions {
  frontMatter: Record<string, unknown>;
  /** The absolute folder that the module's imports are resolved from. */
  folder: string;
  /** Whether our own esbuild build will take it in. */
  isBundled: boolean;
  /** Whether it reports each statement that it reaches. */
  isTraced: boolean;
  /** Whether it imports also those names of the prelude that it does not use yet. */
  hasWholePrelude?: boolean;
}

/** A statement that a traced module reports, by its index, before running it. */
export interface Mark {
  place: Place | undefined;
  unit: number;
}

/** The units of one file as one TypeScript module. */
export interface Module {
  code: MappedText;
  units: Unit[];
  marks: Mark[];
  /** Where each top-level name is declared. */
  declarations: Map<string, { place: Place | undefined; unit: Unit }>;
  /** The modules that it imports by name, from its folder. */
  imports: Set<string>;
  exportsMain: boolean;
  hasDecorators: boolean;
}

const DOES_NOT_RUN =
  /^(Import|ExportAll|Function|TSDeclareFunction|TSInterface|TSTypeAlias|Empty)(Declaration|Statement)?$/;
const ENDS_ITSELF = /^(Function|Class|TSInterface|TSEnum|TSModule|Block|Try|Switch)(Declaration|Statement)$/;

export function assemble(units: Unit[], options: AssemblyOptions): Module {
  const module: Module = {
    code: new MappedText(),
    units,
    marks: [],
    declarations: new Map(),
    imports: new Set(),
    exportsMain: false,
    hasDecorators: false,
  };
  const redefinitions = redefinitionsIn(units);
  const used = new Set<string>();
  const unitEdits = units.map((unit, index) => {
    const edits = [...(redefinitions.edits[index] ?? []), ...statementEdits(unit, index, module, options)];
    for (const statement of unit.statements) {
      walk(statement, (node) => {
        const source = "source" in node ? node.source : undefined;
        if (source?.type === "StringLiteral") module.imports.add(relocated(source.value, source, unit, options.folder));
        module.hasDecorators ||= node.type === "Decorator";
        if (node.type === "Identifier") used.add(node.name);
        else edits.push(...importEdits(node, unit, options.folder, options.isBundled));
      });
    }
    return edits;
  });

  const free = [...(options.hasWholePrelude ? prelude().keys() : used)].filter(
    (name) => !module.declarations.has(name),
  );
  module.code.write(preludeImports([...free, ...redefinitions.borrowed]));
  if (units.some((unit) => unit.code.text.includes("frontMatter"))) {
    module.code.write(`Object.assign(import.meta, { frontMatter: ${JSON.stringify(options.frontMatter)} });\n`);
  }
  for (const [index, unit] of units.entries()) {
    const [piece] = unit.pieces;
    if (module.code.text) module.code.write("\n");
    // A traced module knows better where it is than the line that wraps it.
    const origin = options.isTraced ? undefined : piece.origins[0];
    if (hasValue(piece))
      module.code.write(
        `await ${HOOKS}.${isFigure(piece) ? "figure" : "expression"}(${index}, async () => {\n`,
        origin,
      );
    appendEdited(module.code, unit.code, unitEdits[index] ?? []);
    module.code.write(hasValue(piece) ? "\n});\n" : "\n", origin);
  }
  if (redefinitions.unexported.length > 0) module.code.write(`\nexport { ${redefinitions.unexported.join(", ")} };\n`);
  return module;
}

function statementEdits(unit: Unit, index: number, module: Module, options: AssemblyOptions): Edit[] {
  const isScoped = hasValue(unit.pieces[0]);
  const edits: Edit[] = [];
  for (const statement of unit.statements) {
    const declaration = declarationOf(statement);
    const place = placeOfSyntax(unit, statement);
    if (options.isTraced && !DOES_NOT_RUN.test(declaration.type)) {
      edits.push(insertBefore(statement, `;${HOOKS}.reach(${module.marks.push({ place, unit: index }) - 1});`));
    }
    if (options.isTraced && !isScoped && "source" in statement && statement.source && unit.pieces.some(showsOutput)) {
      const mark = module.marks.push({ place, unit: index }) - 1;
      edits.push(insertBefore(statement, reachOnImport(mark)), insertAfter(statement, reachOnImport(-1 - mark)));
    }
    if (isScoped) {
      if (statement.type !== "ImportDeclaration") continue;
      const specifier = relocated(statement.source.value, statement, unit, options.folder);
      edits.push(replace(statement, asDynamicImport(statement, specifier)));
    } else {
      if (options.isBundled && isLexical(declaration)) edits.push(insertBefore(statement, LEXICAL_MARK));
      for (const name of boundNames(declaration)) module.declarations.set(name, { place, unit });
      module.exportsMain ||= exportedNames(statement).includes("main");
    }
  }
  return [...edits, ...(isScoped ? returnLastExpression(unit) : closeLastStatement(unit))];
}

function isLexical(node: Node): boolean {
  if (node.type === "ClassDeclaration") return !node.declare;
  return node.type === "VariableDeclaration" && !node.declare && (node.kind === "const" || node.kind === "let");
}

function returnLastExpression({ statements }: Unit): Edit[] {
  const last = statements.findLast((statement) => !DOES_NOT_RUN.test(statement.type));
  return last?.type === "ExpressionStatement" ? [insertBefore(last, ";return ")] : [];
}

/** Without its semicolon, a chunk would run on into a next one that starts with a bracket. */
function closeLastStatement({ statements, code }: Unit): Edit[] {
  const last: Statement | undefined = statements.at(-1);
  if (!last || code.text[(last.end ?? 0) - 1] === ";" || ENDS_ITSELF.test(declarationOf(last).type)) return [];
  const isBlockOfControl =
    /^(For|ForIn|ForOf|While|If)Statement$/.test(last.type) && code.text[(last.end ?? 0) - 1] === "}";
  return isBlockOfControl ? [] : [insertAfter(last, ";")];
}
