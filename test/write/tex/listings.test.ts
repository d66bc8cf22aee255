import { expect, test } from "vitest";
import { describeWith, mustRun } from "../../support/tools.ts";
import { build, expectText, fence, TEX_TOOLS } from "./compile.ts";

describeWith([...TEX_TOOLS, "gs", "convert"], "a listing", () => {
  test("has real spaces for its indentation", () => {
    const { dir, pages } = build(`## Code\n\n${fence("python", "def f():\n    return 1")}`);
    expectText(pages[0], ["def f(): return 1"]);
    const glyphs = mustRun(["gs", "-q", "-sDEVICE=txtwrite", "-dTextFormat=0", "-o", "-", "out.pdf"], dir);
    expect(Array.from(glyphs.matchAll(/ c="(.*?)"/g), ([, glyph]) => glyph).join("")).toContain(":    return");
  });

  test("keeps the stress of its last step in a handout", () => {
    const { dir } = build(`## Code\n\n${fence('ts ignore highlight="1|2"', "one\ntwo")}`, { args: ["--handout"] });
    mustRun(["pdftoppm", "-r", "40", "-png", "-singlefile", "out.pdf", "page"], dir);
    expect(mustRun(["convert", "page.png", "-format", "%c", "histogram:info:"], dir)).toContain("#FFF1C2");
  });
});
