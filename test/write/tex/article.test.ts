import { expect, test } from "vitest";
import { describeWith } from "../../support/tools.ts";
import { build, expectText, fence, r, range, TEX_TOOLS } from "./compile.ts";

const asArticle = { args: ["-t", "latex"] };

describeWith(TEX_TOOLS, "an article", () => {
  test("has its title, contents, numbered captions and footnotes after one run", () => {
    const { pages } = build(
      [
        "---\ntitle: Paper\nauthor: Ada\nabstract: In short.\ntoc: true\nnumbersections: true\n---",
        "# Start^[first]\n\nText^[second]\n\n| a^[third] |\n|-|\n| b |\n\n: Numbers",
        `# End {-}\n\n${fence('ts diagram caption="Round" width=1cm', "circle(1)")}`,
      ].join("\n\n"),
      asArticle,
    );
    expectText(pages.join(""), [
      "Paper Ada",
      "In short.",
      "Contents Start End 1 Start",
      "Table 1: Numbers",
      "Figure 1: Round",
    ]);
    expectText(pages.join(""), ["1 first 2 second 3 third"]);
  });

  test("runs long listings and tables over pages", () => {
    const table = `|head|b|\n|-|-|\n${range(70, (n) => `|row${n}|x|`).join("\n")}`;
    const { pages } = build(`${fence("python", range(70, (n) => `line${n}`).join("\n"))}\n\n${table}`, asArticle);
    expectText(pages[0], ["line1", "!line70"]);
    expectText(pages.at(-1), ["head", "row70", "!row1x"]);
  });

  test("takes display maths in every usual form", () => {
    const forms = [
      r`\begin{align} a &= 1 \\ b &= 2 \end{align}`,
      r`\begin{align*} c &= 3 \\ d &= 4 \end{align*}`,
      r`\begin{equation}\begin{split} e &= 5 \\ &= 6 \end{split}\end{equation}`,
      r`f = 7 \\ g = 8 \tag{own}`,
      "h = 9 % a comment\n+ 10% ",
    ];
    const { pages } = build(forms.map((form) => `$$${form}$$`).join("\n\n"), asArticle);
    expectText(pages[0], ["a=1 (1)", "b=2 (2)", "d=4", "(3)", "(own)", "h=9+10%", "!comment"]);
  });
});

for (const engine of ["pdflatex", "xelatex"]) {
  describeWith([engine, "pdftotext"], `with ${engine}`, () => {
    test("every character of the commonest blocks of Unicode can be set", () => {
      const blocks = [
        [0xa1, 0x24f],
        [0x391, 0x3f5],
        [0x2010, 0x2319],
        [0x25a0, 0x266f],
        [0x27c2, 0x27fc],
      ];
      const characters = blocks.flatMap(([first, last]) =>
        range(last - first + 1, (n) => String.fromCodePoint(first + n - 1)),
      );
      const text = characters.join(" ");
      const { pages } = build(`${text} last\n\n\`${text}\``, { ...asArticle, engine });
      expect(pages.join("")).toContain("last");
    });
  });
}
