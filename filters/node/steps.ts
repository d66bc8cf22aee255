// Node's hooks are asynchronous in one API and synchronous in the other. Each is written once, as a generator that
// yields what it would await.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import type * as Sources from "./sources.ts";

export type Steps<Result> = Generator<unknown, Result, never>;
export type Compiler = Record<keyof typeof Sources, (...args: string[]) => unknown>;
type Next<Context> = (name: string, context: Partial<Context>) => unknown;

/** Marks the entry point's URL. It loads as a module that imports the document and then calls its `main`. */
const AS_MAIN = "?lit-diagrams-main";
const NOT_FOUND = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|INVALID_MODULE_SPECIFIER|PACKAGE_IMPORT_NOT_DEFINED)$/;

export function* resolving(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext>,
  { locate }: Compiler,
  literate: RegExp,
): Steps<ResolveFnOutput> {
  const { parentURL } = context;
  if (/^lit-diagrams(\/|$)/.test(specifier)) return yield next(specifier, { ...context, parentURL: import.meta.url });
  try {
    const resolved: ResolveFnOutput = yield next(specifier, context);
    const isEntry = parentURL === undefined && literate.test(resolved.url);
    return isEntry ? { ...resolved, url: resolved.url + AS_MAIN } : resolved;
  } catch (error) {
    if (!parentURL?.startsWith("file:") || !NOT_FOUND.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    const url: string | undefined = yield locate(specifier, parentURL);
    if (!url) throw error;
    return yield next(url, context);
  }
}

export function* loading(
  url: string,
  context: LoadHookContext,
  next: Next<LoadHookContext>,
  { compile }: Compiler,
  literate: RegExp,
): Steps<LoadFnOutput> {
  const asModule = (source: string): LoadFnOutput => ({ format: "module", source, shortCircuit: true });
  if (url.endsWith(AS_MAIN)) {
    const document = JSON.stringify(url.slice(0, -AS_MAIN.length));
    return asModule(`await (await import(${document})).main?.(process.argv.slice(2));`);
  }
  const { pathname } = new URL(url);
  const isBareJson =
    pathname.endsWith(".json") && !context.importAttributes?.type && !context.conditions?.includes("require");
  const isOurs = literate.test(pathname) || /\.([cm]?ts|[jt]sx|txt)$/.test(pathname) || isBareJson;
  if (!url.startsWith("file:") || !isOurs) return yield next(url, context);
  const compiled = (yield compile(url)) as Awaited<ReturnType<typeof Sources.compile>>;
  // Without a stack, Node prints only the message, which has the author's line.
  if ("fault" in compiled) throw Object.assign(new SyntaxError(compiled.fault), { stack: "" });
  process.stderr.write(compiled.warnings);
  return asModule(compiled.source);
}
