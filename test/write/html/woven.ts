import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { weave } from "../../../src/weave/index.ts";
import { openPage } from "../../support/browser.ts";
import { scratch } from "../../support/scratch.ts";

export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

/** Weaves a document that stands beside `files`. Warnings read `line:column: reason`. */
export async function woven(value, { files, ...options } = {}) {
  const dir = scratch(files);
  const file = await weave({ path: "doc.md", cwd: dir, value }, { to: "html", ...options });
  const warnings = file.messages.map(({ line, column, reason }) => `${line}:${column}: ${reason}`);
  return { html: String(file), warnings, file, dir };
}

/** Opens HTML from a folder that holds nothing else. */
export function openHtml(html, options) {
  const path = join(scratch(), "page.html");
  writeFileSync(path, html);
  return openPage(pathToFileURL(path), options);
}
