import { mustRun, spawn } from "./tools.ts";

/** Compiles `NAME.tex` once. Returns TeX's log, and the text of each page. */
export function compileTex(dir, name = "out", engine = "pdflatex") {
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const { status, stdout: log } = spawn([engine, ...flags, `${name}.tex`], { cwd: dir });
  if (status !== 0) throw new Error(`${engine} failed:\n${log.slice(-1500)}`);
  return { log, pages: pdfPages(dir, `${name}.pdf`) };
}

export function pdfPages(dir, file) {
  return mustRun(["pdftotext", "-layout", file, "-"], dir).split("\f").slice(0, -1);
}

/** PDF text has ligatures and arbitrary spaces, so compare it without either. */
export const squeeze = (text) => text.normalize("NFKC").replace(/\s+/g, "");
