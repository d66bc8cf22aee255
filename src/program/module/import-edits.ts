import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { ImportDeclaration, Node } from "@babel/types";
import { type Edit, insertAfter, insertBefore, replace } from "./edits.ts";
import { importedName } from "./syntax-tree.ts";
import { placeOfSyntax, type Unit } from "./units.ts";

/** Keeps a relative import right when its chunk, which may come from an included file, moves to `folder`. */
export function relocated(specifier: string, at: Node, unit: Unit, folder: string): string {
  const home = dirname(resolve(placeOfSyntax(unit, at)?.file ?? "."));
  if (!/^\.\.?\//.test(specifier) || home === folder) return specifier;
  const path = relative(folder, resolve(home, specifier));
  return (isAbsolute(path) || path.startsWith(`..${sep}`) ? path : `./${path}`).replaceAll(sep, "/");
}

/** What has to change in a node that names a module. */
export function importEdits(node: Node, unit: Unit, folder: string, isBundled: boolean): Edit[] {
  const source = "source" in node ? node.source : undefined;
  if (source?.type === "StringLiteral") {
    const specifier = relocated(source.value, source, unit, folder);
    return specifier === source.value ? [] : [replace(source, JSON.stringify(specifier))];
  }
  // esbuild cannot follow a computed name, and the bundle has no folder for Node to look in.
  const isComputed = source && source.type !== "TemplateLiteral" && isBundled;
  return isComputed ? [insertBefore(source, "import.meta.resolve("), insertAfter(source, ")")] : [];
}

/** A figure is a function body, where only `import()` is allowed. Its names then stay in the figure's scope. */
export function asDynamicImport(statement: ImportDeclaration, specifier: string): string {
  const quoted = JSON.stringify(specifier);
  const bindings = statement.specifiers.map((part) => {
    const [name, local] = [importedName(part), part.local.name];
    if (name === "*") return `const ${local} = await import(${quoted});`;
    const isType = statement.importKind === "type" || ("importKind" in part && part.importKind === "type");
    if (isType) return `type ${local} = import(${quoted}).${name};`;
    return `const { ${JSON.stringify(name)}: ${local} } = await import(${quoted});`;
  });
  return bindings.join(" ") || `await import(${quoted});`;
}
