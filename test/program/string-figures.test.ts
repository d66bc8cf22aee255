import { expect, test } from "vitest";
import { weave } from "../../src/weave/weave.ts";
import { ADJUNCTION, ZIGZAG } from "../strings/scripts.ts";

const fence = (options, script) => `\`\`\`tikzsd ${options}\n${script}\n\`\`\`\n\n`;
const DEFINITIONS = fence("", ADJUNCTION);
const woven = (value, options = {}) => weave({ path: "doc.md", value }, { to: "markdown", ...options });
const picturesOf = (file) => [...(file.data.assets?.values() ?? [])];

test("definitions show nothing, and later fences draw with them, with no program run", async () => {
  const file = await woven(DEFINITIONS + fence('alt="A zigzag" caption="The *first* law"', `draw ${ZIGZAG}`), {
    exec: false,
  });
  expect(String(file)).toMatch(/^!\[A zigzag\]\(.*\.svg\)\s+.*first/);
  expect(String(file)).not.toMatch(/define|draw/);
  expect([picturesOf(file).length, file.messages]).toEqual([1, []]);
});

test("echo shows the script too, and ignore only shows it", async () => {
  const file = await woven(DEFINITIONS + fence("echo", "draw n: F \\\\") + fence("ignore", "not a script"));
  expect(String(file)).toMatch(/draw n: F[\s\S]*\.svg[\s\S]*not a script/);
  expect(picturesOf(file)).toHaveLength(1);
});

test("several drawings make one picture, or with incremental one step each", async () => {
  const script = `draw ${ZIGZAG} draw n: F \\\\`;
  const slides = async (options) =>
    String(await woven(DEFINITIONS + fence(options, script), { to: "beamer", fragment: true }));
  expect(await slides("")).not.toContain("\\litstep{2");
  expect(await slides("incremental")).toContain("\\litstep{2");
  const [picture, ...others] = picturesOf(await woven(DEFINITIONS + fence('between="$\\cong$"', script)));
  expect([picture, others]).toEqual([expect.stringContaining("\\cong"), []]);
});

test("a picture without labels keeps its natural size", async () => {
  const [svg] = picturesOf(await woven(fence("", `${ADJUNCTION.replace(/".*?"/g, "")} draw [y=18pt] ${ZIGZAG}`)));
  expect(Number(/height="([\d.]+)/.exec(svg)[1])).toBeCloseTo(96);
});

test("labels use the macros of the front matter and of raw TeX", async () => {
  const script = 'define category C define functor F "\\one $\\two$" source: C target: C draw n: F \\\\';
  const preamble = "---\nheader-includes: \\newcommand{\\one}{first}\n---\n\n\\newcommand{\\two}{\\beta}\n\n";
  expect(picturesOf(await woven(preamble + fence("", script)))[0]).toMatch(/first.*\\beta/);
  await expect(woven(fence("", script))).rejects.toMatchObject({
    line: 2,
    column: 36,
    reason: expect.stringContaining("define it with \\newcommand"),
  });
});

test("a fault in a quoted fence points at its cell", async () => {
  const source = `${DEFINITIONS}> \`\`\`tikzsd\n> draw\n>   n: F & F \\\\\n> \`\`\`\n`;
  await expect(woven(source)).rejects.toMatchObject({ file: "doc.md", line: 7, column: 12 });
});

test("an option or shape that cannot be drawn is reported once", async () => {
  const script = String.raw`define functor H source: C target: C [decorate]
    define natural transformation a source: H \\ target: H \\ shape: circel
    draw n: a & a \\`;
  const { messages } = await woven(DEFINITIONS + fence("", script));
  expect(messages.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    expect.stringMatching(/^6 "decorate" is not a known option/),
    expect.stringMatching(/^7 unknown shape "circel".*did you mean "circle"/),
  ]);
});
