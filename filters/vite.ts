import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { compileModule, formatMessage, LITERATE_FILE } from "../src/weave/index.ts";

/** All that Vite's own type demands of a plugin, so that our types do not need Vite installed. */
export interface VitePlugin {
  name: string;
}

/** A Vite plugin with which a literate file imports like any module, so that vitest can test a README. */
export default function litDiagrams(): VitePlugin {
  const plugin: Plugin = {
    name: "lit-diagrams",
    enforce: "pre",
    // The prelude must resolve even where lit-diagrams is not installed beside the document.
    async resolveId(source, importer = "") {
      if (!/^lit-diagrams(\/|$)/.test(source) || !LITERATE_FILE.test(importer)) return undefined;
      return (await this.resolve(source, importer)) ?? this.resolve(source, fileURLToPath(import.meta.url));
    },
    async load(id) {
      if (!LITERATE_FILE.test(id)) return undefined;
      const file = await compileModule(id).catch((error) =>
        this.error("reason" in error ? formatMessage(error) : error),
      );
      for (const message of file.messages) this.warn(formatMessage(message, file));
      for (const path of file.data.dependencies ?? []) this.addWatchFile(path);
      return { code: String(file), map: JSON.stringify(file.map), moduleType: "js" };
    },
  };
  return plugin;
}
