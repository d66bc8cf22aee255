import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { lit } from "../../support/command.ts";
import { compileTex, squeeze } from "../../support/tex.ts";
import { mustRun, spawn } from "../../support/tools.ts";

export const TEX_TOOLS = ["pdflatex", "pdftotext", "pdftoppm"];
export const r = String.raw;
export const range = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
export const fence = (info, code) => `~~~${info}\n${code}\n~~~`;

/** Weaves Markdown with the real command, compiles it once, and checks that nothing overflowed or went missing. */
export function build(markdown, { args = [], files = {}, engine = "pdflatex" } = {}) {
  const { dir, status, stdout: tex, stderr } = lit({ "talk.md": markdown, ...files }, ["talk.md", ...args]);
  expect(status, stderr).toBe(0);
  writeFileSync(join(dir, "out.tex"), tex);
  const { log, pages } = compileTex(dir, "out", engine);
  expect(log.match(/^(Overfull|Missing character).*\n.*/gm)).toBeNull();
  return { dir, tex, stderr, pages };
}

/** Each entry has to be in the text, white space aside; one that starts with "!" must not be. */
export function expectText(text, entries) {
  for (const entry of entries) {
    if (entry.startsWith("!")) expect(squeeze(text)).not.toContain(squeeze(entry.slice(1)));
    else expect(squeeze(text)).toContain(squeeze(entry));
  }
}

export function expectPages(pages, expected) {
  expect(pages).toHaveLength(expected.length);
  for (const [index, entries] of expected.entries()) expectText(pages[index], entries);
}

const COLOURS = { red: [255, 0, 0], lime: [0, 255, 0], blue: [0, 0, 255] };

/** The box in points, from the page's top left, around all that has a colour; undefined if nothing has. */
export function colourBox(dir, page, colour) {
  const argv = ["pdftoppm", "-r", "72", "-f", `${page}`, "-l", `${page}`, "out.pdf"];
  const { stdout: image } = spawn(argv, { cwd: dir, encoding: "buffer" });
  const [header, width] = /^P6\s(\d+)\s\d+\s255\s/.exec(image.toString("latin1", 0, 30));
  const [xs, ys] = [new Set(), new Set()];
  for (let at = header.length, pixel = 0; at < image.length; at += 3, pixel++) {
    if (!COLOURS[colour].every((value, channel) => Math.abs(image[at + channel] - value) < 30)) continue;
    xs.add(pixel % width);
    ys.add(Math.floor(pixel / width));
  }
  if (xs.size === 0) return undefined;
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs) + 1, Math.min(...ys), Math.max(...ys) + 1];
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}

/** The same for the first use of a word. */
export function wordBox(dir, page, word) {
  const boxes = mustRun(["pdftotext", "-bbox", "-f", `${page}`, "-l", `${page}`, "out.pdf", "-"], dir);
  const pattern = new RegExp(`xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">${word}<`);
  const [left, top, right, bottom] = pattern.exec(boxes).slice(1).map(Number);
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}
