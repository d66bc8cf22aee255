// Node 20 compiles every module anew at each start, which took half of a weave's time. So the pipeline and the library
// are one script each, and the build saves V8's bytecode for them. Under another V8 they are compiled as usual.
// This is built only into CommonJS files of `dist`, so `__dirname` is that folder.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { SAVES_BYTECODE } from "../node/saves-bytecode.ts";

/** The build wraps a script in a function of these. */
export const PARAMETERS = ["module", "require", "scriptUrl"] as const;

/**
 * Each takes long to load, and many runs need none, so a script gets one only when it first reads one of its names.
 * Those cannot be listed, so `import * as` would find none.
 */
const DEFERRED =
  /^(node:)?(child_process|crypto|fs\/promises|http|os|stream\/consumers|v8|zlib)$|^node:worker_threads$|\.named\.cjs$/;

/** Runs a script of `dist`. All of its bytecode is read at once, so it can have one set for each `use`. */
export function loadScript<Exports>(name: string, use: string): Exports {
  const path = join(__dirname, name);
  // The build keeps it to ASCII, since decoding UTF-8 would take three times as long.
  return run(readFileSync(path, "latin1"), { path, name, use }, pathToFileURL(path).href) as Exports;
}

/** Like `require`, with bytecode that goes by `name`. V8 checks only its source's length, so no other may have that name. */
export function loadCommonJs(path: string, name: string, use: string): object {
  const source = `(function (module, require, __filename, __dirname) { ${readFileSync(path, "utf8")}\n})`;
  return run(source, { path, name, use }, path, dirname(path));
}

function run(source: string, { path, name, use }: Record<"path" | "name" | "use", string>, ...rest: string[]): object {
  const bytecodePath = join(__dirname, `${name}.${use}.${process.versions.v8}.${process.arch}.bytecode`);
  const script = new Script(source, {
    filename: path,
    cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
  });
  if (process.env[SAVES_BYTECODE] === use)
    process.on("exit", () => writeFileSync(bytecodePath, script.createCachedData()));
  const module = { exports: {} };
  script.runInThisContext()(module, requireFrom(path, use), ...rest);
  return module.exports;
}

function requireFrom(path: string, use: string): NodeJS.Require {
  const require = createRequire(path);
  return Object.assign((name: string) => {
    if (name === "esbuild") return onFirstUse(() => loadEsbuild(require.resolve(name), use));
    return DEFERRED.test(name) ? onFirstUse(() => require(name)) : require(name);
  }, require);
}

/** It refuses to be bundled, and the version that is installed may not be the one that we built with. */
function loadEsbuild(path: string, use: string): object {
  const { version } = JSON.parse(readFileSync(join(path, "../../package.json"), "utf8"));
  return loadCommonJs(path, `esbuild-${version}`, use);
}

function onFirstUse(load: () => object): object {
  let loaded: object | undefined;
  const get = (_: object, name: string | symbol): unknown => {
    loaded ??= load();
    return Reflect.get(loaded, name);
  };
  return new Proxy({}, { get });
}
