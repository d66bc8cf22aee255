import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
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

function importsUnder(top) {
  const paths = readdirSync(join(projectRoot, top), { recursive: true }).map(
    (path) => `${top}/${path.replaceAll("\\", "/")}`,
  );
  return paths
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => {
      const found = readFileSync(join(projectRoot, path), "utf8").matchAll(
        /(?:^import |\bfrom |\bimport\()"([^"]+)"(?=[;)])/gm,
      );
      return [...found].map(([, name]) => ({
        path,
        target: name.startsWith(".") ? posix.join(path, "..", name) : name,
      }));
    });
}

const folderOf = (path) => path.split("/")[1];
const sources = importsUnder("src");

test("each folder imports only what the table allows", () => {
  const inside = sources.filter(({ target }) => target.startsWith("src/"));
  expect(inside.length).toBeGreaterThan(500);
  expect(inside.filter(({ path, target }) => !reach(folderOf(path)).includes(folderOf(target)))).toEqual([]);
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
