// Node 20 compiles every module anew at each start, which took half of a weave's time. So the pipeline and the library
// are one script each, and the build saves V8's bytecode for them. Under another V8 they are compiled as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

/** The build wraps a script in a function of these. */
export const PARAMETERS = ["module", "require", "scriptUrl"] as const;

/** The build sets this variable to a `use`, and does that once, so that V8 compiles what it calls. */
export const SAVES_BYTECODE = "LIT_DIAGRAMS_SAVES_BYTECODE";

/** All of the bytecode is read at once, so a script can have one set for each `use`. */
export function loadScript<Exports>(url: URL, use: string): Exports {
  const filename = fileURLToPath(url);
  const bytecodePath = `${filename}.${use}.${process.versions.v8}.${process.arch}.bytecode`;
  // The build keeps it to ASCII, since decoding UTF-8 would take three times as long.
  const script = new Script(readFileSync(url, "latin1"), {
    filename,
    cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
  });
  if (process.env[SAVES_BYTECODE] === use)
    process.on("exit", () => writeFileSync(bytecodePath, script.createCachedData()));
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, createRequire(url), url.href);
  return module.exports;
}
