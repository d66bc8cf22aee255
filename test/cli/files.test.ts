import { spawn as start } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { command, lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun, spawn } from "../support/tools.ts";

const read = (dir, name) => readFileSync(join(dir, name), "utf8");

test("--watch sees a save, made during its first build, of a file that this build found", async ({
  onTestFinished,
}) => {
  const wait = "writeFileSync('running', ''); while (!existsSync('saved'));";
  const dir = scratch({
    "talk.md": `${fence("ts hide output", "import { existsSync, writeFileSync } from 'node:fs';", wait)}{{< include part.md >}}`,
    "part.md": "old",
  });
  const child = start(command[0], [command[1], "talk.md", "-o", "out.md", "--watch"], { cwd: dir });
  onTestFinished(() => child.kill());
  await vi.waitFor(() => expect(existsSync(join(dir, "running"))).toBe(true), 30_000);
  writeFileSync(join(dir, "part.md"), "new");
  writeFileSync(join(dir, "saved"), "");
  await vi.waitFor(() => expect(read(dir, "out.md")).toContain("new"), 30_000);
});

test.each([
  ["a/out.md", "b/out.md"],
  ["a/one.md", "a/two.md"],
])("two documents of one name share a figure folder, written to %s and %s", (first, second) => {
  const figure = (colour) => fence("diagram", `circle(1).fc("${colour}")`);
  const dir = scratch({ "a/talk.md": figure("#123456"), "b/talk.md": figure("#654321") });
  const weave = (source, output) => mustRun([...command, source, "-o", output, "--figures", "figs"], dir);
  const figureOf = (output) => read(dir, /figs\/[^)]+/.exec(read(dir, output))[0]);
  for (const _ of [1, 2]) {
    weave("a/talk.md", first);
    weave("b/talk.md", second);
    expect([figureOf(first), figureOf(second)]).toEqual([
      expect.stringContaining("#123456"),
      expect.stringContaining("#654321"),
    ]);
  }
  expect(readdirSync(join(dir, "figs")).filter((name) => name.endsWith(".svg"))).toHaveLength(2);
});

test("a list of version 1 without an owner is the output's own", () => {
  const list = {
    version: 1,
    files: { "talk-old.svg": "2d711642b726b04401627ca9fbac32f5c8530fb1903cc4db02258717921a4881" },
  };
  const { dir } = lit(
    {
      "talk.md": fence("diagram", "circle(1)"),
      "f/talk-old.svg": "x",
      "f/.out.md.lit-diagrams.json": JSON.stringify(list),
    },
    ["talk.md", "-o", "out.md", "--figures", "f"],
  );
  expect(readdirSync(join(dir, "f")).sort()).toEqual([".out.md.lit-diagrams.json", "talk-1.svg"]);
});

test.each([
  [["sevre", "talk.md"], 'did you mean "serve"?'],
  [["talk.md/x.md"], "cannot read talk.md/x.md: part of its path is a file, not a folder"],
  [["loop.md"], "cannot read loop.md: its symbolic links form a loop"],
  [["talk.md", "-t", "markdown", "--figures", "talk.md/f"], "part of its path is a file"],
  [["talk.md", "-o", "a.pdf"], "cannot make the temporary folder"],
  [["build", ".", "-o", "talk.md/site"], "part of its path is a file"],
  [["talk.md", "--encoding", "klingon"], "--encoding takes a name"],
])("%j names its cause in words", (args, reason) => {
  const dir = scratch({ "talk.md": fence("diagram", "circle(1)") });
  symlinkSync("loop.md", join(dir, "loop.md"));
  const { stderr } = spawn([...command, ...args], { cwd: dir, env: { ...process.env, TMPDIR: join(dir, "absent") } });
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(/\bE[A-Z]{4,}/);
});

describeWith(["iconv"], "a file that is not UTF-8", () => {
  const encoded = (text, encoding) =>
    spawn(["iconv", "-f", "utf-8", "-t", encoding], { input: Buffer.from(text), encoding: "buffer" }).stdout;
  const woven = (bytes, ...args) => lit({ "t.md": bytes }, ["t.md", "-t", "markdown", ...args]);

  test.each([
    ["CP1250", "Příliš mnoho vody teče řekou."],
    ["CP1250", "Przypływ zaczyna się wcześnie."],
    ["CP1251", "Прилив начинается утром."],
    ["CP1251", "Our guest is Анна from Київ."],
    ["KOI8-R", "Прилив начинается утром."],
    ["SHIFT_JIS", "潮の満ち引きは月の影響です。表を見てください。"],
    ["GBK", "潮汐是由月球的引力引起的，我们可以计算它。"],
    ["BIG5", "潮汐是由月球的引力引起的，我們可以計算它。"],
    ["EUC-KR", "조수는 달의 인력으로 생기는 현상입니다."],
    ["MACINTOSH", "La marée est très forte près de l’île."],
    ["MACINTOSH", "Die Flut kommt früh – “schön”."],
    ["CP1252", "La marée est très forte, señor Müller, à São Paulo."],
    ["CP1252", "Größe: 5 m², 20 °C, ±3 %, ½ €, Søren’s 5 µm."],
  ])("in %s is read: %s", (encoding, words) => {
    const text = `## Tides\n\nSome plain English stands around it.\n\n${words}\n`;
    expect(woven(encoded(text, encoding))).toMatchObject({
      stdout: text,
      stderr: expect.stringMatching(/^t.md:5:\d+: warning/),
    });
  });

  test("is read as --encoding says, with its includes, and without a warning", () => {
    const files = {
      "t.md": encoded("čas\n\n{{< include p.md >}}\n\n{{< include u.md >}}", "CP1250"),
      "p.md": encoded("ręka", "CP1250"),
      "u.md": "è",
    };
    expect(lit(files, ["t.md", "-t", "markdown", "--encoding", "windows-1250"])).toMatchObject({
      stdout: "čas\n\nręka\n\nè\n",
      stderr: "",
    });
  });

  test("one stray byte leaves the rest of its line alone", () => {
    expect(woven(Buffer.concat([Buffer.from("Größe → λ "), Buffer.of(0x92), Buffer.from("s\n")])).stdout).toBe(
      "Größe → λ ’s\n",
    );
  });

  test("in LaTeX, gives its code the right characters", () => {
    const source = encoded('\\begin{code}\nconsole.log("潮の満ち引きの表");\n\\end{code}\n', "SHIFT_JIS");
    expect(lit({ "t.tex": source }, ["run", "t.tex"]).stdout).toBe("潮の満ち引きの表\n");
  });
});
