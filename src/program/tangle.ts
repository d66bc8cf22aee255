import type { Root } from "mdast";
import type { VFile } from "vfile";
import { documentModule } from "./module/document-module.ts";
import { HOOKS } from "./runner/hooks.ts";

const CALL_MAIN = `
// \`lit-diagrams run\` calls main itself.
if (!("${HOOKS}" in globalThis)) await (main as (args: string[]) => unknown)(process.argv.slice(2));
`;

/** The program as a TypeScript file that does by itself what `run` does. Its imports start from `folder`. */
export async function tangleProgram(tree: Root, file: VFile, folder?: string): Promise<string> {
  const { code, exportsMain } = await documentModule(tree, file, folder ? { folder } : {});
  return code.text + (exportsMain ? CALL_MAIN : "");
}
