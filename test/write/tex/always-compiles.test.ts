import fc from "fast-check";
import { expect, test } from "vitest";
import { squeeze } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { build, fence, r, TEX_TOOLS } from "./compile.ts";

/** Stands for a word, until each is given a number of its own. */
const WORD = "WORD";
const SPECIALS = [..."#$%&~_^\\{}[]<>|\"'`*!?-,@=+:;."];
const AWKWARD = [..."éßŁőıĦǎẞλΩέЖя→≤∞ℝ²₃✓├─…“”—€°漢😀\u00a0\u00ad\u200b\u0301\u0007", "e\u0301", "ﬁ"];
const TRAPS = [r`\end{frame}`, r`\end{verbatim}`, "^^M", "--", "<<", "?`", "%#1", r`\\`, "<2->", "[1]"];

const noise = fc
  .array(fc.constantFrom(...SPECIALS, ...AWKWARD, ...TRAPS), { maxLength: 3 })
  .map((parts) => parts.join(""));
const asProse = (text) => text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
const prose = noise.map((text) => `${asProse(text)} ${WORD}`.trim());
const joined = (arbitrary, separator, maxLength) =>
  fc.array(arbitrary, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const indent = (text, first, rest = " ".repeat(first.length)) => first + text.replaceAll("\n", `\n${rest}`);

const leaf = fc.oneof(
  prose,
  noise.map((text) => `\`\` ${WORD}.${text.replace(/[`|]/g, "")} \`\``),
  fc.constantFrom(
    r`$x^2 \le β$`,
    "$50%$",
    "$é_Ж$",
    r`$$\frac12$$`,
    r`\textbf{WORD λЖ}`,
    r`\verb+WORD%+`,
    "<kbd>WORD</kbd>",
    "<b>WORD <i>WORD</i></b>",
    '<font color="teal">WORD</font>',
    "$[0,1]$",
  ),
  fc.constantFrom("![](dot.svg){width=1em}", "`{ts} circle(1)`", "<https://example.org/a_b%20c?d=e&f~$#g>"),
);
const WRAPPERS = [
  (text) => `*${WORD} ${text} ${WORD}*`,
  (text) => `**${WORD} ${text} ${WORD}**`,
  (text) => `~~${WORD} ${text} ${WORD}~~`,
  (text) => `[${text}](https://example.org/é_%25#x)`,
  (text) => `[${text}](#start)`,
  (text) => `${WORD}^[${text}]`,
  ...[".alert", ".mark", ".smallcaps", ".underline", "uncover=2-", "only=2-"].map(
    (how) => (text) => `[${text}]{${how}}`,
  ),
];
const wrapped = (inner) => fc.tuple(fc.constantFrom(...WRAPPERS), inner).map(([wrap, text]) => wrap(text));
const line = joined(fc.oneof(leaf, wrapped(leaf), wrapped(wrapped(prose))), " ", 3);

const simpleBlock = fc.oneof(
  line,
  line.map((text) => `${text}\\\n${WORD}`),
  fc
    .tuple(
      fc.constantFrom("ts ignore", "haskell numbers", "", "ts ignore incremental"),
      joined(
        noise.map((text) => `  ${WORD} ${text}`),
        "\n",
        2,
      ),
    )
    .map(([info, code]) => fence(info, code)),
  fc.tuple(line, line, line).map(([a, b, c]) => `| ${a} | ${WORD} |\n|-|-:|\n| ${b} | |\n\n: ${c}`),
  line.map((text) => `![${WORD} ${text}](dot.svg)`),
  fc.constantFrom(
    fence(`ts diagram caption="${WORD}"`, "[circle(1), square(1)]"),
    fence("ts diagram", "mempty"),
    fence("text", ""),
    "-",
    "::: center\n:::",
    fence(`ts diagram width=60% caption="${WORD}"`, "square(1)"),
    `<center>${WORD}<br>${WORD} <img src="dot.svg"></center>`,
    `<table><tr><td>${WORD}</td><td>${WORD}</td></tr></table>`,
    `\\small\n\n${fence("c", WORD)}\n\n\\normalsize`,
    `::: fragment\n${WORD}\n:::`,
    r`$$a &= b \\ c &= d$$`,
    `\\begin{center}\n${WORD}\n\\end{center}`,
    `\\begin{verbatim}\n${WORD} %#\n\\end{verbatim}`,
  ),
);
const div = (attributes, text) => `::: ${attributes}\n${text}\n:::`;
const CONTAINERS = [
  (a, b) => `${indent(a, "- ")}\n${indent(b, "- ")}`,
  (a, b) => `${indent(a, "3. ")}\n${indent(b, "4. ")}`,
  (a, b) => div("incremental", `${indent(a, "- ")}\n${indent(b, "- ")}`),
  (a, b) => indent(`${a}\n\n${b}`, "> ", "> "),
  (a, b) => `${WORD}\n\n${indent(`${a}\n\n${b}`, ":   ")}`,
  (a, b) => div("columns", `${div("column", a)}\n${div("column", b)}`),
  (a, b) => `${div("{only=2-}", a)}\n\n${div("{uncover=2-}", b)}`,
];
const contained = (inner) =>
  fc.tuple(fc.constantFrom(...CONTAINERS), inner, simpleBlock).map(([contain, a, b]) => contain(a, b));
const block = fc.oneof(simpleBlock, contained(simpleBlock), contained(contained(simpleBlock)));
const frame = fc
  .tuple(fc.option(line, { freq: 2 }), line, block, fc.option(line, { freq: 2 }), block)
  .map(([section, title, first, blockTitle, second]) =>
    [section && `# ${section}`, `## ${title}`, first, blockTitle ? `### ${blockTitle}` : ". . .", second]
      .filter(Boolean)
      .join("\n\n"),
  );

const breakingFrame = fc
  .tuple(
    line,
    fc.array(
      fc.oneof(
        block,
        block.map((text) => `### ${WORD}\n\n${text}`),
      ),
      { minLength: 4, maxLength: 9, size: "max" },
    ),
  )
  .map(([title, blocks]) => [`## ${title} {.allowframebreaks}`, ...blocks].join("\n\n"));

const FILES = { "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="3"><circle r="3"/></svg>' };
const SEED = Number(process.env.SEED ?? 1);

function findsEveryWord(seed, frames, { shape = frame, keys = "", ...options } = {}) {
  const words = [];
  const source = [
    `---\ntitle: WORD\ntoc: true\n${keys}---`,
    "## Start {#start}\n\nWORD",
    ...fc.sample(shape, { seed, numRuns: frames }),
  ];
  const markdown = source.join("\n\n").replaceAll(WORD, () => words[words.push(`q${words.length}z`) - 1]);
  const { dir } = build(markdown, { files: FILES, ...options });
  // In the order of drawing, since a word that breaks in a column is otherwise mixed with the next column.
  const text = squeeze(mustRun(["pdftotext", "-raw", "out.pdf", "-"], dir)).toLowerCase();
  expect(words.length).toBeGreaterThan(5 * frames);
  expect(words.filter((word) => !text.includes(word))).toEqual([]);
}

describeWith(TEX_TOOLS, "any document compiles and shows all its words", () => {
  test("as a deck", () => findsEveryWord(SEED, 16));
  test("in frames that break", () => findsEveryWord(SEED + 3, 6, { shape: breakingFrame }));
  test("in frames that break, under a theme and beside a logo", () =>
    findsEveryWord(SEED + 4, 4, { shape: breakingFrame, keys: "theme: Madrid\nlogo: dot.svg\naspectratio: 169\n" }));
  test("as an article", () => findsEveryWord(SEED + 1, 30, { args: ["-t", "latex"] }));
});

for (const engine of ["lualatex", "xelatex"]) {
  describeWith([engine, "pdftotext"], `with ${engine}`, () => {
    test("a deck shows all its words", () => findsEveryWord(SEED + 2, 4, { engine }));
  });
}
