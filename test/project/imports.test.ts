import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";
import { expect, test } from "vitest";
import { walk } from "../../src/program/module/syntax-tree.ts";
import { projectRoot } from "../support/command.ts";

/** The table of docs/architecture.md. A folder may also use whatever the folders that it may import can. */
const MAY_IMPORT = {
  geometry: [],
  scene: ["geometry"],
  maths: ["scene"],
  diagram: ["maths"],
  backends: ["scene"],
  "render.ts": ["diagram", "backends"],
  charts: ["diagram"],
  "index.ts": ["render.ts", "charts"],
  node: ["index.ts"],
  strings: ["diagram"],
  document: ["scene"],
  read: ["document"],
  program: ["document", "node", "strings"],
  write: ["document", "backends", "maths"],
  weave: ["read", "program", "write"],
  typeset: ["weave"],
  editor: ["weave"],
  cli: ["typeset", "editor"],
  launch: ["cli"],
  packaging: ["launch"],
};
const reach = (folder) => [folder, ...(MAY_IMPORT[folder] ?? []).flatMap(reach)];

/** Whether a statement names nothing but types. */
function isOnlyOfTypes(node) {
  const isOfType = ({ importKind, exportKind }) => (importKind ?? exportKind) === "type";
  return isOfType(node) || (node.specifiers?.length > 0 && node.specifiers.every(isOfType));
}

/** Each module that some code names, and whether that has to be loaded before the code can run. */
function importsIn(code, isDeclarations = false) {
  const plugins = [["typescript", { dts: isDeclarations }]];
  const found = [];
  walk(parse(code, { sourceType: "module", plugins, createImportExpressions: true }).program, (node) => {
    const source = node.type === "TSImportType" ? (node.source ?? node.argument) : node.source;
    if (source?.type !== "StringLiteral") return;
    found.push({ name: source.value, isEager: node.type.endsWith("Declaration") && !isOnlyOfTypes(node) });
  });
  return found;
}

function importsUnder(top) {
  const paths = readdirSync(join(projectRoot, top), { recursive: true }).map(
    (path) => `${top}/${path.replaceAll("\\", "/")}`,
  );
  return paths
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) =>
      importsIn(readFileSync(join(projectRoot, path), "utf8"), path.endsWith(".d.ts")).map(({ name, isEager }) => ({
        path,
        target: name.startsWith(".") ? posix.join(path, "..", name) : name,
        isEager,
      })),
    );
}

/** One circle for each import that leads back to a module that is still loading. */
function circlesIn(imports) {
  const targets = new Map(imports.map(({ path }) => [path, []]));
  for (const { path, target, isEager } of imports) if (isEager) targets.get(path).push(target);
  const [circles, seen] = [[], new Set()];
  const load = (path, loading) => {
    if (loading.includes(path)) circles.push([...loading.slice(loading.indexOf(path)), path].join(" → "));
    if (seen.has(path)) return;
    seen.add(path);
    for (const target of targets.get(path) ?? []) load(target, [...loading, path]);
  };
  for (const path of targets.keys()) load(path, []);
  return circles;
}

const folderOf = (path) => path.split("/")[1];
const sources = importsUnder("src");

test("each folder imports only what the table allows", () => {
  const inside = sources.filter(({ target }) => target.startsWith("src/"));
  expect(inside.length).toBeGreaterThan(500);
  expect(inside.filter(({ path, target }) => !reach(folderOf(path)).includes(folderOf(target)))).toEqual([]);
});

test("no modules import one another in a circle at run time", () => {
  expect(circlesIn([...sources, ...importsUnder("filters")])).toEqual([]);
});

test("a circle is made of imports of values, and not of types, dynamic imports or text", () => {
  const circlesWith = (code) =>
    circlesIn([
      { path: "a", target: "b", isEager: true },
      ...importsIn(code).map(({ name, isEager }) => ({ path: "b", target: name, isEager })),
    ]);
  for (const code of ['import "a";', "import { x, type Y } from 'a'", 'export * from "a";']) {
    expect(circlesWith(code)).toEqual(["a → b → a"]);
  }
  const harmless = ['import type X from "a";', 'export { type X } from "a";', 'import("a");', '/*\nimport "a";\n*/'];
  expect(harmless.flatMap(circlesWith)).toEqual([]);
});

test("the filters import only the public API", () => {
  const targets = importsUnder("filters").map(({ target }) => target);
  expect(new Set(targets.filter((target) => target.startsWith("src/")))).toEqual(new Set(["src/weave/index.ts"]));
});

test("every package that is imported is declared", () => {
  const { dependencies, devDependencies, optionalDependencies } = JSON.parse(
    readFileSync(join(projectRoot, "package.json"), "utf8"),
  );
  const declared = [
    ...Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }),
    ...builtinModules,
    "lit-diagrams",
  ];
  const isDeclared = (name) => declared.includes(name) || declared.includes(`@types/${name}`);
  const packages = [...sources, ...importsUnder("filters")].flatMap(({ target }) =>
    /^(src|filters|node_modules)\/|^(node|asset):|\$/.test(target) ? [] : /^(@[^/]+\/)?[^/]+/.exec(target)[0],
  );
  expect([...new Set(packages)].filter((name) => !isDeclared(name))).toEqual([]);
});
