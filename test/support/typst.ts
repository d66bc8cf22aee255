import { lit } from "./command.ts";
import { pdfPages } from "./tex.ts";

/** Makes `out.pdf` of a Markdown text with Typst. Returns the run, and the text of each page if it succeeded. */
export function typstPdf(markdown, { args = [], files = {}, env = {} } = {}) {
  const all = ["talk.md", "--pdf-engine", "typst", "-o", "out.pdf", ...args];
  const run = lit({ "talk.md": markdown, ...files }, all, { env: { ...process.env, ...env } });
  return { ...run, pages: run.status === 0 ? pdfPages(run.dir, "out.pdf") : [] };
}
