// Node 20 compiles every module anew at each start, which took half of a weave's time. So the pipeline and the library
// are one script each, and the build saves V8's bytecode for them. Under another V8 they are compiled as usual.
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

/** All of the bytecode is read at once, so a script can have one set for each `use`. */
export function loadScript<Exports>(filename: string, use: string): Exports {
  function run(source: string, path: string, bytecodeName: string, last: unknown[]): object {
    const bytecodePath = `${bytecodeName}.${use}.${process.versions.v8}.${process.arch}.bytecode`;
    const script = new Script(source, {
      filename: path,
      cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
    });
    if (process.env[SAVES_BYTECODE] === use)
      process.on("exit", () => writeFileSync(bytecodePath, script.createCachedData()));
    const module = { exports: {} };
    script.runInThisContext()(module, requireFrom(path), ...last);
    return module.exports;
  }

  function requireFrom(path: string): NodeJS.Require {
    const require = createRequire(path);
    return Object.assign((name: string) => {
      if (name === "esbuild") return onFirstUse(() => loadEsbuild(require));
      return DEFERRED.test(name) ? onFirstUse(() => require(name)) : require(name);
    }, require);
  }

  /** It refuses to be bundled, and the version that is installed may not be the one that we built with. */
  function loadEsbuild(require: NodeJS.Require): object {
    const path = require.resolve("esbuild");
    const { version } = JSON.parse(readFileSync(join(path, "../../package.json"), "utf8"));
    const source = `(function (module, require, __filename, __dirname) { ${readFileSync(path, "utf8")}\n})`;
    return run(source, path, join(dirname(filename), `esbuild-${version}`), [path, dirname(path)]);
  }

  // The build keeps it to ASCII, since decoding UTF-8 would take three times as long.
  return run(readFileSync(filename, "latin1"), filename, filename, [pathToFileURL(filename).href]) as Exports;
}

function onFirstUse(load: () => object): object {
  let loaded: object | undefined;
  const get = (_: object, name: string | symbol): unknown => {
    loaded ??= load();
    return Reflect.get(loaded, name);
  };
  return new Proxy({}, { get });
}
