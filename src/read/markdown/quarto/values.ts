import type { Node, Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { projectVariables } from "./project.ts";
import type { Arguments } from "./shortcode-syntax.ts";

/** Gives the text of `meta`, `var` or `env`, or warns that there is none. */
export type LookUp = (name: string, given: Arguments, at: Node) => string | undefined;

export const VALUE_SHORTCODES = ["meta", "var", "env"];

const HOMES: Record<string, string> = { meta: "the front matter", var: "_variables.yml", env: "the environment" };

export async function valuesOf(tree: Root, needsVariables: boolean, file: VFile): Promise<LookUp> {
  const variables = needsVariables ? await projectVariables(file) : {};
  const warned = new Set<string>();
  const lacking = (reason: string, at: Node): undefined => {
    if (!warned.has(reason)) warn(file, reason, at);
    warned.add(reason);
  };
  return (name, { words: [key = "", fallback] }, at) => {
    // A stranger's document must not learn the secrets there.
    if (name === "env" && file.data.request?.exec === false)
      return fallback ?? lacking(`with --no-exec the environment is not read, so ${key} has no value`, at);
    const value =
      name === "env" ? process.env[key] : follow(key, name === "var" ? variables : tree.data?.metadata?.values);
    return spell(value) ?? fallback ?? lacking(`${HOMES[name]} has no "${key}"`, at);
  };
}

/** A path such as `author.1.name`, in which lists count from 1. */
const follow = (path: string, values: unknown): unknown =>
  path.split(".").reduce((value, step) => {
    if (Array.isArray(value)) return value[Number(step) - 1];
    return isMap(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }, values);

function spell(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(spell).join(", ");
  if (isMap(value)) return spell(value.name);
  return value === undefined || value === null || typeof value === "function" ? undefined : String(value).trim();
}
