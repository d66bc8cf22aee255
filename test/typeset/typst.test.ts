import { spawn as start } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { pdfPages } from "../support/tex.ts";
import { describeWith } from "../support/tools.ts";
import { typstPdf } from "../support/typst.ts";

const TALK = `## One\n\n$x^2$\n\n${fence("ts diagram", 'text("word").atop(circle(2))')}`;
const WITHOUT_TEX = { env: { ...process.env, PATH: "" } };
const bytesOf = ({ dir }) => readFileSync(join(dir, "out.pdf"));

test("with no TeX, Typst makes the PDF, and one line says so", () => {
  const run = lit({ "talk.md": TALK }, ["talk.md", "-o", "out.pdf"], WITHOUT_TEX);
  expect(run.stderr).toMatch(/^[^\n]*no TeX is installed, so Typst makes the PDF[^\n]*\n$/);
  expect(bytesOf(run).includes("Typst")).toBe(true);
});

test("a LaTeX source still needs TeX", () => {
  const source = "\\documentclass{article}\\begin{document}a\\end{document}\n";
  const { status, stderr } = lit({ "paper.tex": source }, ["paper.tex", "--pdf-engine", "typst", "-o", "out.pdf"]);
  expect([status === 0, stderr]).toEqual([false, expect.stringMatching(/LaTeX source.*TeX/)]);
});

test("without the optional package, the message says what to do, and the source can still be written", () => {
  const hide = `const m = require("node:module"), load = m._load;
    m._load = (name, ...rest) => { if (name.includes("typst-ts")) throw new Error("absent"); return load(name, ...rest); };`;
  const env = { ...process.env, NODE_OPTIONS: `--require ${join(scratch({ "hide.cjs": hide }), "hide.cjs")}` };
  const run = (...args) => lit({ "talk.md": TALK }, ["talk.md", ...args], { env });
  expect(run("--pdf-engine", "typst", "-o", "out.pdf").stderr).toContain('run "npm install @myriaddreamin/');
  expect(run("-t", "typst-slides", "-o", "talk.typ").status).toBe(0);
});

describeWith(["pdftotext"], "Typst as the engine", () => {
  test("is chosen by the front matter", () => {
    const run = lit({ "talk.md": `---\npdf-engine: typst\n---\n\n${TALK}` }, ["talk.md", "-o", "out.pdf"]);
    expect([run.stderr, bytesOf(run).includes("Typst")]).toEqual(["", true]);
  });

  test("gives the same bytes for the same SOURCE_DATE_EPOCH, in any folder", () => {
    const at = (SOURCE_DATE_EPOCH) => bytesOf(typstPdf(TALK, { env: { SOURCE_DATE_EPOCH } }));
    const first = at("1000000000");
    expect([first.equals(at("1000000000")), first.equals(at("1000000001"))]).toEqual([true, false]);
  });

  test("reports an error at the author's line, and writes nothing", () => {
    const { dir, status, stderr } = typstPdf(`## One\n\ntext\n\n${fence("{=typst}", "fine", "#unheard")}`);
    expect([status, existsSync(join(dir, "out.pdf"))]).toEqual([1, false]);
    expect(stderr).toMatch(/^talk\.md:7:\d+: .*Typst: unknown variable: unheard/);
  });

  test("reports a damaged image at its line", () => {
    const { stderr } = typstPdf("## One\n\ntext\n\n![](bad.svg)\n", { files: { "bad.svg": "<svg><g></svg>" } });
    expect(stderr).toMatch(/^talk\.md:5:/);
  });

  test("stops at --timeout", () => {
    const slow = fence("{=typst}", "#for a in range(99999) { for b in range(99999) { } }");
    expect(typstPdf(`## One\n\n${slow}`, { args: ["--timeout", "1"] }).stderr).toContain("still running after 1 s");
  });

  test("--deps lists what was read", () => {
    const files = { "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', "more.typ": "more" };
    const talk = `## One\n\n![](dot.svg)\n\n${fence("{=typst}", '#include "more.typ"')}`;
    const { dir } = typstPdf(talk, { files, args: ["--deps", "out.d"] });
    expect(readFileSync(join(dir, "out.d"), "utf8")).toMatch(/^out\.pdf:(?=.*talk\.md)(?=.*dot\.svg)(?=.*more\.typ)/s);
  });

  test("--watch makes it again, also after an error", async ({ onTestFinished }) => {
    const dir = scratch({ "talk.md": "## first\n" });
    const args = [command[1], "talk.md", "--pdf-engine", "typst", "-o", "out.pdf", "--watch"];
    const child = start(command[0], args, { cwd: dir });
    onTestFinished(() => void child.kill());
    let errors = "";
    child.stderr.on("data", (text) => {
      errors += text;
    });
    const eventually = (read) => expect.poll(read, { timeout: 60_000 });
    await eventually(() => pdfPages(dir, "out.pdf")[0]).toContain("first");
    writeFileSync(join(dir, "talk.md"), `## second\n\n${fence("{=typst}", "#unheard")}`);
    await eventually(() => errors).toContain("unheard");
    writeFileSync(join(dir, "talk.md"), "## third\n");
    await eventually(() => pdfPages(dir, "out.pdf")[0]).toContain("third");
    // These two letters end in the same byte.
    for (const word of ["thírd", "thĭrd"]) {
      writeFileSync(join(dir, "talk.md"), `## ${word}\n`);
      await eventually(() => pdfPages(dir, "out.pdf")[0].normalize()).toContain(word);
    }
  });
});
