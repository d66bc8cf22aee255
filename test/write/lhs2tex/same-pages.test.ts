// lhs2TeX is the oracle for our macros too: every word has to stand where it does there.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { command } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith, mustRun, spawn } from "../../support/tools.ts";
import { body, source } from "./documents.ts";

const r = String.raw;
const seed = Number(process.env.SEED ?? 1);
const bodies = (count, extras = []) => fc.sample(body(extras), { seed, numRuns: count });

function wordsOf(tex, dir) {
  writeFileSync(join(dir, "out.tex"), tex);
  const { stdout } = spawn(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "out.tex"], { cwd: dir });
  expect(/^!(.*\n){5}/m.exec(stdout)?.[0], tex.includes("litresume") ? "ours" : "lhs2TeX's").toBeUndefined();
  const boxes = mustRun(["pdftotext", "-bbox", "out.pdf", "-"], dir);
  return Array.from(boxes.matchAll(/xMin="(.*?)" yMin="(.*?)".*>(.*)<\/word>/g), ([, x, y, word]) => ({
    word,
    x: Number(x),
    y: Number(y),
  }));
}

function expectSamePages(text, flags = [], adjust = (tex) => tex) {
  const [theirs, ours] = [["lhs2TeX"], command].map((program, index) => {
    const dir = scratch({ "a.lhs": text });
    const tex = mustRun([...program, ...flags, "a.lhs"], dir);
    return wordsOf(index ? adjust(tex) : tex, dir);
  });
  expect(theirs.length).toBeGreaterThan(50);
  const isMoved = ({ word, x, y }, index) =>
    word !== theirs[index]?.word || Math.hypot(x - theirs[index].x, y - theirs[index].y) > 0.5;
  expect([ours.length, ours[ours.findIndex(isMoved)]]).toEqual([theirs.length, theirs[ours.findIndex(isMoved)]]);
}

describeWith(["lhs2TeX", "pdflatex", "pdftotext", "polytable.sty", "stmaryrd.sty"], "generated documents", () => {
  const inMinipage = (text) => `\\begin{minipage}{\\linewidth}\n${text}\\end{minipage}\n\n`;
  const ARTICLE = bodies(12, ["\\vspace{-1ex}\n", "\\hspace{1cm}\n"])
    .map((text, index) => (index % 3 ? text : inMinipage(text)))
    .join("");

  test("as an article", () => expectSamePages(source("article", ["polycode.fmt"], ARTICLE)));

  test("without polytable, on one tall page", () => {
    const tall = r`\pdfpageheight=400cm \textheight=390cm \begin{document}`;
    const text = source("article", ["polycode.fmt"], ARTICLE).replace(r`\begin{document}`, tall);
    expectSamePages(text, [], (tex) => tex.replace("{polytable.sty}", "{absent.sty}"));
  });

  test("as a talk", () => {
    const frames = bodies(8, ["\\pause\n", "\\pause\\vspace{-5ex}\n"]).map(
      (text) => `\\begin{frame}\n${text}\\end{frame}\n`,
    );
    expectSamePages(source("beamer", ["beamerboxed.fmt"], `${frames.join("")}\\beamerboxedhs\n${frames[0]}`));
  });

  test("in each of the environments", () => {
    const styles = "array framed inline oldplain color tightcolor bar".split(" ");
    const joined = "\\plainhs\n\\begin{joincode}\n\n> a  = b\n\n> ccc  = d\n\n\\end{joincode}\n";
    const saved = `\\savecolumns\n\n> long  = a\n\n\\restorecolumns\\aligncolumn{3}{@@{}>{$}r<{$}@@{}}\n\n> b     = c\n\n`;
    const text = styles
      .map((style) => `\\${style}hs words\n\n> f x  = a >>= b ++ _\n>\n>   g  = c  -- d\n\nmore\n\n`)
      .join("");
    expectSamePages(
      source(
        "article",
        ["colorcode.fmt", "lambda.fmt", "exists.fmt"],
        `${text}${joined}${saved}${r`|\x -> forall a . f . g|`}\n`,
      ),
    );
  });

  test.each(["--math", "--math -sarray", "--verb", "--poly", "-smeta -sstandardsymbols"])("with %s", (flags) =>
    expectSamePages(
      source("article", ["lhs2TeX.fmt", "lhs2TeX.sty"], bodies(6, ["%align 9\n"]).join("")),
      flags.split(" "),
    ),
  );

  test("with --tt, where formats cannot be maths", () =>
    expectSamePages(
      source("article", ["lhs2TeX.fmt", "lhs2TeX.sty"], bodies(6).join(""))
        .replace(/^%format.*\n/gm, "")
        // Both ask for a bold typewriter font that only a full TeX Live has.
        .replace(r`\begin{document}`, r`\DeclareFontShape{OT1}{cmtt}{bx}{n}{<->ssub*cmtt/m/n}{}$&`),
      ["--tt"],
    ));

  test("in Agda", () => expectSamePages(source("article", ["agda.fmt"], `${bodies(6).join("")}\n`), ["--agda"]));
});
