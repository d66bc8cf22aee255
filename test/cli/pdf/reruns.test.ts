import { expect, test } from "vitest";
import { listsOf, needsAnotherRun } from "../../../src/cli/pdf/reruns.ts";
import { lit } from "../../support/command.ts";

const BEAMER = "(/texmf/tex/latex/beamer/";
const deck = () => lit({ "talk.md": "---\ntoc: true\n---\n\n# Part\n\n## Frame\n\ntext\n" }).stdout;
const total = (count) => `\\headcommand {\\gdef \\inserttotalframenumber {${count}}}`;
const afterFirst = (files) =>
  needsAnotherRun(
    deck(),
    (name) => files[name] ?? "",
    listsOf(() => ""),
    1,
  );

test("a deck with our own contents and frame numbers needs one run", () => {
  expect(afterFirst({ log: "No file document.nav.\nLabel(s) may have changed", toc: "Part", nav: total(9) })).toBe(
    false,
  );
});

test("a theme that shows the number of frames needs another only if we counted wrongly", () => {
  const log = `${BEAMER}beamerthemeMadrid.sty ${BEAMER}beamerouterthemeinfolines.sty`;
  expect(afterFirst({ log, nav: total(3) })).toBe(false);
  expect(afterFirst({ log, nav: total(4) })).toBe(true);
});

test.each([
  { log: `${BEAMER}beamerouterthemesidebar.sty` },
  { log: "(./beamerthemeOurs.sty" },
  { log: "There were undefined references" },
  { log: "No file document.toc.", toc: "Part" },
  { aux: "\\pgfsyspdfmark {pgfid1}{0}{0}" },
])("%j needs another", (files) => {
  expect(afterFirst(files)).toBe(true);
});

test("contents that move the pages need a third run, and nothing gets a fourth", () => {
  const files = (toc) => (name) => ({ log: "(/scratch/document.toc)", toc })[name] ?? "";
  expect(needsAnotherRun("", files("page 2"), listsOf(files("page 2")), 2)).toBe(false);
  expect(needsAnotherRun("", files("page 3"), listsOf(files("page 2")), 2)).toBe(true);
  expect(needsAnotherRun("", files("page 4"), listsOf(files("page 3")), 3)).toBe(false);
});
