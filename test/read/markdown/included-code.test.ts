import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";

const SOURCE = "one\n// start snippet mid\n    two\n    three\n// end snippet mid\nfour\n";
const weave = (info, args = ["-t", "gfm"]) =>
  lit({ "talk.md": `~~~{${info}}\n~~~\n`, "a.c": SOURCE }, ["talk.md", ...args]);

test.each([
  [".c include=a.c", SOURCE],
  ['include="a.c" startLine=3 endLine=3', "    two\n"],
  [".c include=a.c start-line=6", "four\n"],
  [".c include=a.c snippet=mid dedent=4", "two\nthree\n"],
])("{%s} shows the file's code", (info, code) => {
  const { stdout, stderr } = weave(info);
  expect(stdout.replace(/^```.*\n/gm, "")).toBe(code);
  expect(stderr).toBe("");
});

test.each([
  [".c include=b.c", 'there is no file "b.c" to include'],
  [".c include=a.c snippet=top", 'a.c has no "start snippet top"'],
  [".c include=a.c startLine=9", "that selects none of the 6 lines of a.c"],
  [".c include=a.c endLine=x", '"endLine" takes a whole number, not "x"'],
])("{%s} gets a warning", (info, reason) => {
  const { status, stderr } = weave(info);
  expect(stderr).toMatch(/^talk\.md:1:\d+: warning: /);
  expect(stderr).toContain(reason);
  expect(status).toBe(0);
});

test("lines keep the numbers that they have in the file", () => {
  expect(weave(".c .numberLines include=a.c startLine=6", ["--fragment"]).stdout).toContain("\\litline[6]{four}");
});

test("included JavaScript is not part of the program", () => {
  const files = { "talk.md": "~~~{.js include=a.js}\n~~~\n\n`{ts} 6 * 7`\n", "a.js": 'throw "ran";\n' };
  const { status, stdout } = lit(files, ["talk.md", "-t", "gfm", "--filter", "pandoc-include-code"]);
  expect(status).toBe(0);
  expect(stdout).toContain("42");
});
