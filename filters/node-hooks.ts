// The module hooks behind `lit-diagrams/register`.
import { readFile } from "node:fs/promises";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { compileModule, formatMessage, LITERATE_FILE } from "../src/weave/index.ts";

/** Marks the entry point's URL. It loads as a module that imports the document and then calls its `main`. */
const AS_MAIN = "?lit-diagrams-main";

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (/^lit-diagrams(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const resolved = await next(specifier, context);
  const isEntry = context.parentURL === undefined && LITERATE_FILE.test(resolved.url);
  return isEntry ? { ...resolved, url: resolved.url + AS_MAIN } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const asModule = (source: string): ReturnType<LoadHook> => ({ format: "module", source, shortCircuit: true });
  if (url.endsWith(AS_MAIN)) {
    const document = JSON.stringify(url.slice(0, -AS_MAIN.length));
    return asModule(`await (await import(${document})).main?.(process.argv.slice(2));`);
  }
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  if (LITERATE_FILE.test(path)) return asModule(await literateSource(path));
  try {
    return await next(url, context);
  } catch (error) {
    // Documents import TypeScript files, which Node 20 cannot load.
    if ((error as NodeJS.ErrnoException).code !== "ERR_UNKNOWN_FILE_EXTENSION" || !/\.m?ts$/.test(path)) throw error;
    const options = { loader: "ts", target: "es2022", sourcemap: "inline", sourcefile: url } as const;
    return asModule((await transform(await readFile(path), options)).code);
  }
};

async function literateSource(path: string): Promise<string> {
  const file = await compileModule(path).catch((error) => {
    // Without a stack, Node prints only the message, which has the author's line.
    throw "reason" in error ? Object.assign(new SyntaxError(formatMessage(error).trimEnd()), { stack: "" }) : error;
  });
  for (const message of file.messages) process.stderr.write(formatMessage(message, file));
  return String(file);
}
