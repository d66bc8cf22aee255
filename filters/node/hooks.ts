// The hooks for `module.register`, which runs them in a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { LITERATE_FILE } from "../../src/weave/index.ts";
import { compile, locate } from "./sources.ts";
import { loading, resolving, type Steps } from "./steps.ts";

async function awaiting<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value as never),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

export const resolve: ResolveHook = (specifier, context, next) =>
  awaiting(resolving(specifier, context, next, { compile, locate }, LITERATE_FILE));

export const load: LoadHook = (url, context, next) =>
  awaiting(loading(url, context, next, { compile, locate }, LITERATE_FILE));
