// Where esbuild would give a chunk another meaning than Node does.

/** With no import or export, esbuild takes code for a script: `this` is an object, and functions leave their blocks. */
export function asModule(code: string): string {
  const isCommonJs = /\b(module\.exports|require\.main)\b|^exports\.\w+ *=/m.test(code);
  return isCommonJs ? code : `${code}\nexport {};\n`;
}

const NAMED =
  /\b(?:class|function\*?) +([\p{L}\d_$]+)|(?<![\p{L}\d_$.])([\p{L}\d_$]+) = (?=async\b|class\b|function\b|\(.*=>|\(\{$)/gmu;

/**
 * Whether esbuild has renamed a class or a function, as to `_Vec` or `Cell2`, which shows when one is printed. Its
 * `keepNames` mends that, but is not always on, since it puts calls of a helper into every function's text.
 */
export function hasRenamed(output: string, sources: string[]): boolean {
  const names = new Set(Array.from(output.matchAll(NAMED), ([, declared, assigned]) => declared ?? assigned ?? ""));
  const suspects = [...names].filter((name) => /^_(?!_)|\d$|_default$/.test(name));
  if (suspects.length === 0) return false;
  const written = new Set(sources.flatMap((source) => source.match(/[\p{L}\d_$]+/gu) ?? []));
  return suspects.some((name) => !written.has(name));
}
