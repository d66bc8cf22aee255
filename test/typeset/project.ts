import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { lit } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { pdfPages } from "../support/tex.ts";

export const r = String.raw;
export const BOOK = "@book{k, author={Ann Lee}, title={Knots}, year=2001, publisher={Pier}}\n";

/** The body starts at line 3. */
export const paper = (body, preamble = "", kind = "article") =>
  `\\documentclass{${kind}}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

/** Makes a PDF of the first file, and counts pdflatex's runs. */
export function typeset(files, args = [], env = {}) {
  const bin = scratch({
    runs: "",
    pdflatex: `#!/bin/sh\necho >> "\${0%/*}/runs"\nPATH=\${PATH#*:} exec pdflatex "$@"\n`,
  });
  chmodSync(join(bin, "pdflatex"), 0o755);
  const { dir, status, stderr } = lit(files, [Object.keys(files)[0], "-o", "out.pdf", ...args], {
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH, ...env },
  });
  const text = status === 0 ? pdfPages(dir, "out.pdf").join("\n").replace(/\s+/g, " ") : "";
  const messages = stderr.split("\n").filter((line) => /^\S/.test(line));
  return { dir, status, messages, text, runs: readFileSync(join(bin, "runs")).length };
}
