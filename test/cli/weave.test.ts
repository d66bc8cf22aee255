import { spawn as start } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { command, lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { pdfPages } from "../support/tex.ts";
import { describeWith, spawn } from "../support/tools.ts";

const TALK = { "talk.md": "## One\n\nalpha\n" };
const read = (dir, name) => readFileSync(join(dir, name), "utf8");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

describe("the format", () => {
  const article = { "talk.md": "---\nformat: latex\n---\nalpha\n" };
  test.each([
    [TALK, [], "{beamer}"],
    [article, [], "{article}"],
    [article, ["-t", "beamer"], "{beamer}"],
  ])("follows -t, then the front matter (%#)", (files, args, expected) => {
    expect(lit(files, ["talk.md", ...args]).stdout).toContain(expected);
  });

  test("follows -o where its extension decides", () => {
    expect(read(lit(article, ["talk.md", "-o", "out.md"]).dir, "out.md")).toBe("alpha\n");
    expect(read(lit(article, ["talk.md", "-o", "new/out.tex"]).dir, "new/out.tex")).toContain("{article}");
  });

  test("is an error at its line if unknown", () => {
    expect(lit({ "talk.md": "---\nformat: beemer\n---\n" }).stderr).toMatch(/^talk\.md:2:.*"beamer"/);
  });
});

test.each([
  [["talk.md", "--handuot"], '"--handout"'],
  [["talk.md", "-t", "word"], "beamer, latex"],
  [["talk.md", "-o"], "argument missing"],
  [["talk.md", "--timeout", "soon"], "seconds"],
  [["absent.md"], "no such file"],
  [["."], "folder"],
  [["talk.md", "--watch"], "-o"],
  [["talk.md", "-o", "talk.md"], "one of the inputs"],
  [["talk.md", "-o", "talk.md/x.tex"], "cannot write"],
  [["talk.md", "-o", "x.pdf", "-t", "markdown"], "a PDF"],
  [["talk.md", "-o", "x.pdf", "--pdf-engine", "absent-tex"], "texlive-latex-recommended"],
  [["talk.md", "-o", "x.docx"], "not woven to .docx"],
  [["run"], "one file"],
])("%j is a fault in the call", (args, reason) => {
  expect(lit(TALK, args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
});

describe("input and output", () => {
  test("several files are one document, and standard input is one too", () => {
    const files = { "b.md": "`{ts} n + 1`" };
    expect(lit(files, ["-", "b.md", "-t", "markdown"], { input: fence("ts hide", "const n = 1") }).stdout).toBe("2\n");
  });

  test("a failed run leaves the old output, and so does a warning with --fail-on-warning", () => {
    for (const source of [fence("diagram", "1"), fence("ts hidde", "1")]) {
      const { status, dir } = lit({ "talk.md": source, "out.tex": "old" }, [
        "talk.md",
        "-o",
        "out.tex",
        "--fail-on-warning",
      ]);
      expect([status, read(dir, "out.tex"), readdirSync(dir).length]).toEqual([1, "old", 2]);
    }
  });

  test("an included file is not written over, even through a link", () => {
    const dir = scratch({ "talk.md": "{{< include part.md >}}", "part.md": "mine" });
    symlinkSync("part.md", join(dir, "link.md"));
    expect(spawn([...command, "talk.md", "-o", "link.md"], { cwd: dir }).status).toBe(2);
    expect(read(dir, "part.md")).toBe("mine");
  });

  test("a closed pipe is no error", async () => {
    const child = start(command[0], [command[1], "talk.md"], {
      cwd: scratch({ "talk.md": "## A\nword\n".repeat(500) }),
    });
    child.stdout.destroy();
    expect(await once(child, "close")).toEqual([0, null]);
  });

  test("figure files are left alone if unchanged, and only our own stale ones are removed", () => {
    const figures = (...ids) => ids.map((id) => fence(`diagram id=${id}`, "circle(1)")).join("");
    const { dir } = lit({ "talk.md": figures("kept", "stale", "edited") }, ["talk.md", "-o", "out.md"]);
    const path = (name) => join(dir, "out-figures", name);
    const before = statSync(path("talk-kept.svg"));
    writeFileSync(path("talk-edited.svg"), "mine now");
    writeFileSync(path("other.svg"), "mine");
    writeFileSync(join(dir, "talk.md"), figures("kept"));
    spawn([...command, "talk.md", "-o", "out.md"], { cwd: dir });
    expect(readdirSync(path("")).filter((name) => name.endsWith(".svg"))).toEqual([
      "other.svg",
      "talk-edited.svg",
      "talk-kept.svg",
    ]);
    expect(statSync(path("talk-kept.svg"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });
});

describe("a long-lived command", () => {
  test("--watch follows imports, and survives a fault and an endless loop", async ({ onTestFinished }) => {
    const dir = scratch({
      "talk.md": `${fence("ts hide", "import { n } from './n.ts';")}\`{ts} n\``,
      "n.ts": "export const n = 1;",
    });
    const child = start(command[0], [command[1], "talk.md", "-o", "out.md", "--watch"], { cwd: dir });
    onTestFinished(() => child.kill());
    let errors = "";
    child.stderr.on("data", (text) => {
      errors += text;
    });
    await eventually(() => expect(errors).toContain("wrote out.md"));
    writeFileSync(join(dir, "n.ts"), "export const n = ;");
    await eventually(() => expect(errors).toContain("n.ts:1:18"));
    writeFileSync(join(dir, "n.ts"), "export const n = 2; console.log('looping'); for (;;);");
    await eventually(() => expect(errors).toContain("looping"));
    writeFileSync(join(dir, "n.ts"), "export const n = 3;");
    await eventually(() => expect(read(dir, "out.md")).toBe("3\n"));
  });
});

describeWith(["pdflatex", "pdftotext"], "-o talk.pdf", () => {
  test("leaves only the PDF, and finds what raw TeX reads beside the document", () => {
    const files = { "deck/talk.md": "## One\n\n\\input{words}\n", "deck/words.tex": "omega" };
    const { dir, stderr } = lit(files, ["deck/talk.md", "-o", "talk.pdf", "--deps", "talk.d"]);
    expect(stderr).toBe("");
    expect(pdfPages(dir, "talk.pdf").join("")).toContain("omega");
    expect(readdirSync(dir, { recursive: true }).sort()).toEqual(["deck", ...Object.keys(files), "talk.d", "talk.pdf"]);
    expect(read(dir, "talk.d")).toContain("deck/words.tex");
  });

  test("reports a TeX error at the Markdown line", () => {
    const { status, stderr } = lit({ "talk.md": "## One\n\na\n\n## Two\n\nb\n\nc $\\nosuch$\n\nd\n" }, [
      "talk.md",
      "-o",
      "talk.pdf",
    ]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^talk\.md:9:\d+: TeX stopped here: Undefined control sequence \\nosuch\n/);
  });
});
