import { expect, test } from "vitest";
import { fitsInTex, PGF_PREAMBLE, sceneToPgf } from "../../../src/backends/pgf/index.ts";
import { TEXT_PREAMBLE } from "../../../src/backends/tex/text.ts";
import { scratch } from "../../support/scratch.ts";
import { compileTex, squeeze } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { BLACK, BLUE, box, disc, FEATURES, filled, group, RED, radial, scene, text } from "../scenes.ts";

const { images, ...drawable } = FEATURES;
const label = (characters, y, typeface = {}) => {
  const item = text(characters, [8, 0, 0, 8, 10, y], BLACK, "sans");
  return { ...item, typeface: { ...item.typeface, ...typeface } };
};
const SPECIALS = "#1 $x_2^3$ 50% a&b {~} \\end <|> -- é";

test("only bitmaps, great weight, great size, deep nesting and cones keep a scene out of TeX", () => {
  const circles = (count) => scene(Array.from({ length: count }, () => filled(disc(9, 9, 5), RED)));
  let nested = filled(box(0, 0, 1, 1), RED);
  for (let i = 0; i < 100; i++) nested = group({ opacity: 0.9 }, nested);
  const cone = filled(box(0, 0, 90, 90), radial([0, 0, 5], [50, 0, 10], [RED, BLUE]));
  const unfit = [
    images,
    circles(5000),
    scene([], 20_000),
    scene([filled(box(0, 0, 1e5, 1), RED)]),
    scene([nested]),
    scene([cone]),
  ];
  expect([...Object.values(drawable), circles(500)].filter((each) => !fitsInTex(each))).toEqual([]);
  expect(unfit.filter(fitsInTex)).toEqual([]);
});

test("formulas and characters that TeX lacks are outlines", () => {
  for (const item of [{ ...label("\\nosuch", 0), isMath: true }, label("ж", 0)]) {
    expect(sceneToPgf(scene([item]))).not.toContain("\\pgftext");
  }
});

test("other fonts are outlines, under transparent text that can be searched", () => {
  expect(sceneToPgf(scene([label("a", 0, { family: "Other" })]))).toMatch(
    /\\pgfusepathqfill\n\\pgfsetfillopacity\{0\}.*\\pgftext/s,
  );
});

test("a character that TeX lacks costs only its own word", () => {
  const pgf = sceneToPgf(scene([label("left ж right", 0)]));
  expect(
    [...pgf.matchAll(/\\pgfqpoint\{([\d.]+)bp\}\{0bp\}\}\n\\pgftext.*?\{\}%\n(\w+)/gs)].map((match) => match.slice(1)),
  ).toEqual([
    ["10", "left"],
    ["43.6", "right"],
  ]);
  expect(pgf.match(/\\pgfusepathqfill/g)).toHaveLength(1);
});

test("lines are short", () => {
  const pictures = [...Object.values(drawable), scene([label("word ".repeat(100), 0)])].map(sceneToPgf);
  expect(pictures.flatMap((picture) => picture.split("\n")).filter((line) => line.length > 160)).toEqual([]);
});

for (const engine of ["pdflatex", "lualatex", "xelatex"]) {
  describeWith([engine, "pdftotext", "pdfinfo"], `in a beamer frame under ${engine}`, () => {
    test("the box is the canvas, text keeps to its measure, and links work", () => {
      const faces = ["sans", "serif", "mono"].flatMap((family) =>
        [0, 1, 2, 3].map((style) => ({ family, bold: style > 1, italic: style % 2 === 1 })),
      );
      const labels = [
        label(SPECIALS, 140),
        label("_", 130),
        ...faces.map((face, i) => label("iiiWiii", 10 * i + 5, face)),
      ];
      const everything = sceneToPgf(
        scene(
          Object.values(drawable).flatMap(({ items }) => items),
          200,
          100,
        ),
      );
      const source = String.raw`\documentclass{beamer}${TEXT_PREAMBLE}${PGF_PREAMBLE}\newsavebox\saved
\begin{document}
\savebox\saved{${everything}}\typeout{box \the\wd\saved,\the\ht\saved,\the\dp\saved.}
\begin{frame}\usebox\saved\end{frame}
\begin{frame}\Huge\itshape\ttfamily\mbox{${sceneToPgf(scene(labels, 200, 150))}}\end{frame}
\begin{frame}\begin{tabular}{c}${everything}\end{tabular}\pause after\end{frame}
\end{document}`;
      const dir = scratch({ "out.tex": source });
      const { log, pages } = compileTex(dir, "out", engine);
      // 200 bp by 100 bp, in TeX's points.
      expect(log).toMatch(/box 200\.7(5|499\d*)pt,100\.37\d*pt,0\.0pt\./);
      expect(log).not.toMatch(/Font Warning|Overfull/);
      expect(pages).toHaveLength(4);
      expect(squeeze(pages[1])).toContain(squeeze(SPECIALS));
      const words = mustRun(["pdftotext", "-bbox", "out.pdf", "-"], dir).matchAll(
        /xMin="([\d.]+)".*xMax="([\d.]+)".*>iiiWiii</g,
      );
      expect([...words].map(([, left, right]) => (right - left).toFixed(1))).toEqual(faces.map(() => "33.6"));
      expect(mustRun(["pdfinfo", "-url", "out.pdf"], dir)).toContain("https://example.org/a_b?c=1&d=%20#e");
    });
  });
}
