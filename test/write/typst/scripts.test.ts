import { expect, test } from "vitest";
import { fence } from "../../support/markdown.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { typstPdf } from "../../support/typst.ts";

const FONTS = ["font:Noto Sans CJK SC", "font:Noto Sans Arabic", "font:Noto Sans Devanagari", "font:Noto Color Emoji"];
const fontsIn = (dir) => mustRun(["pdffonts", "out.pdf"], dir);

describeWith(["pdftotext", "pdffonts", ...FONTS], "scripts that our fonts lack", () => {
  test.each(["简体中文", "日本語のかな", "한국어", "שלום", "سم", "कमल", "🎉"])(
    "%s is set in prose and code",
    (word) => {
      const { pages, stderr } = typstPdf(`## Script\n\n${word}\n\n${fence("text", word)}`);
      expect(stderr).toBe("");
      expect(pages[0].normalize("NFKC").replaceAll(" ", "").split(word)).toHaveLength(3);
    },
  );

  test.each([
    ["这是一个很长的中文句子，其中引用了한국어。", "sc"],
    ["これは日本語の文です。", "jp"],
    ["이것은 한국어 문장입니다 (漢字).", "kr"],
  ])("%s gets the letter forms of its language", (sentence, region) => {
    expect(fontsIn(typstPdf(`## Script\n\n${sentence}\n`).dir).match(/(?<=CJK)[a-z]{2}/)[0]).toBe(region);
  });

  test("mainfont comes first", () => {
    const { dir } = typstPdf("---\nmainfont: Noto Serif CJK SC\n---\n\n## Script\n\n中文\n");
    expect(fontsIn(dir)).toContain("NotoSerifCJK");
  });

  test("a character that no font has is named at its line", () => {
    expect(typstPdf("## Script\n\nfine\n\n\u{10fffd}\n").stderr).toMatch(
      /^talk\.md:5:\d+: warning: no font has .*U\+10FFFD/,
    );
  });

  test("a document that needs only our fonts uses no other", () => {
    const names = fontsIn(typstPdf("## Wave αβγ Жук → ✓\n\n*a* **b** `c`\n").dir).match(/(?<=^[A-Z]{6}\+)\S+/gm);
    expect(names.length).toBeGreaterThan(3);
    expect(names.filter((name) => !/^(CMU|DejaVu)/.test(name))).toEqual([]);
  });
});
