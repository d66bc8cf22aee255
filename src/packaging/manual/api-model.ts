// The public API with its doc comments, as API Extractor reads it from `dist/types`.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { withScratchFolder } from "../../node/scratch-folder.ts";

export interface ApiItem {
  kind: string;
  /** A constructor or a call signature has none. */
  name?: string;
  docComment?: string;
  /** The file of declarations that it is in. */
  fileUrlPath?: string;
  excerptTokens?: { text: string }[];
  members?: ApiItem[];
}

/** With the base classes that are not exported, since their methods are public. */
export function apiOf(types: string): Promise<ApiItem[]> {
  return withScratchFolder(async (scratch) => {
    const silent = { default: { logLevel: ExtractorLogLevel.None } };
    const apiJsonFilePath = join(scratch, "api.json");
    const compilerOptions = { module: "nodenext", target: "es2023", types: [], skipLibCheck: true };
    const configObject = {
      projectFolder: resolve("."),
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      docModel: { enabled: true, apiJsonFilePath, includeForgottenExports: true },
      messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
    };
    const packageJsonFullPath = resolve("package.json");
    const config = ExtractorConfig.prepare({ configObject, configObjectFullPath: undefined, packageJsonFullPath });
    Extractor.invoke(config, { messageCallback: (message) => Object.assign(message, { handled: true }) });
    // It numbers a name that a browser's global has too, such as `Text`.
    const json = readFileSync(apiJsonFilePath, "utf8").replace(/(?<=[a-z])_\d\b/g, "");
    return (JSON.parse(json) as ApiItem).members?.[0]?.members ?? [];
  });
}
