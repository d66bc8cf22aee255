import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, sep } from "node:path";
import axe from "axe-core";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { openPage, serveFolder } from "../../support/browser.ts";
import { command, projectRoot } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith, spawn } from "../../support/tools.ts";

const post = (front, body = "Words.") => `---\n${front}\n---\n\n${body}\n`;

/** A folder of posts, whose site goes to `out` inside it. */
function blog(files) {
  const dir = scratch(files);
  const build = (...args) => spawn([...command, "build", ".", "-o", "out", ...args], { cwd: dir });
  const read = (name) => readFileSync(join(dir, "out", name), "utf8");
  const names = () =>
    readdirSync(join(dir, "out"), { recursive: true })
      .map((name) => name.replaceAll(sep, "/"))
      .sort();
  return { dir, build, read, names, save: (name, text) => writeFileSync(join(dir, name), text) };
}

test("posts become pages, with an index, a feed, links and copies", () => {
  const { build, read, names } = blog({
    "index.md": post("title: Q & A", "Welcome."),
    "2023-05-06-old.md": "# Old <one>\n\nIts *first* words.\n\n{{< include sub/part.md >}}\n",
    "sub/a #1 é.md": post(
      "title: '`<b>`'\ndate: 2024-01-02\nsummary: x < y",
      "[back](../2023-05-06-old.md#top) ![](p.svg)",
    ),
    "sub/part.md": "[on](a%20%231%20é.md) [draft](../draft.md)",
    "sub/p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    "draft.md": post("draft: true", "{{< include none.md >}}"),
    "_private/x.txt": "",
    ".env": "",
    "look.css": "",
  });
  const { status, stderr } = build("--base-url", "https://example.org/blog", "--css", "look.css");
  expect(stderr).toMatch(/part\.md:1:\d+: warning: this link leads to a draft/);
  expect(status).toBe(0);
  const expected = [
    ".site.lit-diagrams.json",
    "2023-05-06-old.html",
    "2023-05-06-old.og.png",
    "feed.xml",
    "index.html",
  ];
  expected.push(
    "index.og.png",
    "lit-search.js",
    "look.css",
    "sub",
    "sub/a #1 é.html",
    "sub/a #1 é.og.png",
    "sub/p.svg",
  );
  expect(names()).toEqual(expected);

  const address = "sub/a%20%231%20%C3%A9";
  expect(read("index.html")).toMatch(/Welcome.*&lt;b>.*2 January 2024.*x &lt; y.*Old.*6 May 2023.*Its first words/s);
  expect(read("2023-05-06-old.html")).toContain(`<a href="${address}.html">on`);
  for (const part of ['href="../2023-05-06-old.html#top"', 'src="p.svg"', 'href="../look.css"']) {
    expect(read("sub/a #1 é.html")).toContain(part);
  }
  expect(read("sub/a #1 é.html")).toContain(`"og:image" content="https://example.org/blog/${address}.og.png"`);
  expect(read("feed.xml")).toContain(`<title>&lt;b&gt;</title>\n    <id>https://example.org/blog/${address}.html</id>`);

  build();
  expect(names()).toEqual(expected);
});

test("a broken post is reported and keeps its last page, while the others build", () => {
  const { build, read, save } = blog({ "a.md": "First.", "b.md": "Old." });
  build();
  save("a.md", "Second.\n\n`{ts} nothing`");
  save("b.md", "New.");
  const { status, stderr } = build();
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.md:3:\d+: .*nothing.*built 1 of 2 posts/s)]);
  expect(read("a.html")).toContain("First.");
  expect(read("b.html")).toContain("New.");
});

test("posts run at the same time", () => {
  const meeting = (own, other) =>
    `\`\`\`ts output\nimport fs from "node:fs";\nfs.writeFileSync("_${own}", "");\nwhile (!fs.existsSync("_${other}")) await new Promise((go) => setTimeout(go, 20));\n\`\`\``;
  expect(blog({ "a.md": meeting("a", "b"), "b.md": meeting("b", "a") }).build("--timeout", "60").status).toBe(0);
});

test("only what it wrote, unchanged, is replaced or removed", () => {
  const files = {
    "a.md": "A",
    "b.md": "B",
    "c.md": "C",
    "old/d.md": "D",
    "out/a.html": "mine",
    "out/keep.txt": "mine",
  };
  const { dir, build, read, save, names } = blog(files);
  expect(build()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.html was not written by lit-diagrams.*--replace/),
  });
  save("out/b.html", "edited");
  save("out/c.html", "edited");
  for (const name of ["c.md", "old"]) rmSync(join(dir, name), { recursive: true });
  expect(build().stderr).toMatch(/b\.html has been changed/);
  expect(["a.html", "b.html", "c.html"].map(read)).toEqual(["mine", "edited", "edited"]);
  expect(names()).not.toContain("old");

  expect(build("--replace").status).toBe(0);
  expect(read("a.html")).toContain("<p>A</p>");
  expect(["c.html", "keep.txt"].map(read)).toEqual(["edited", "mine"]);
});

test("links in either folder lead neither round in circles nor to a file being overwritten", () => {
  const { dir, build, read } = blog({ "a.md": "A", _mine: "mine" });
  mkdirSync(join(dir, "out"));
  symlinkSync(dir, join(dir, "loop"));
  symlinkSync(join(dir, "_mine"), join(dir, "out/a.html"));
  expect(build("--replace").status).toBe(0);
  expect([read("../_mine"), existsSync(join(dir, "out/loop"))]).toEqual(["mine", false]);
});

test("two sources for one page are an error, and drafts can be asked for", () => {
  const { build, read } = blog({ "a.md": "A", "a.html": "own", "d.md": post("draft: true") });
  expect(build("--drafts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("two files would both become"),
  });
  expect([read("a.html"), read("d.html")]).toEqual(["own", expect.stringContaining("Words.")]);
});

test("the preview image is the named figure, or else a card", () => {
  const figure = '```diagram id=disc caption="A disc"\ncircle(1).fc("red")\n```';
  const { dir, build } = blog({ "a.md": post("image: disc", figure), "b.md": post("image: disk", figure) });
  expect(build().stderr).toMatch(/b\.md:2:1: warning: no figure or picture is called "disk".*disc/);
  const middleOf = (name) => {
    const { width, height, channels, data } = decode(readFileSync(join(dir, "out", name)));
    return [width, height, ...data.slice((315 * width + 600) * channels).slice(0, 3)];
  };
  expect(middleOf("a.og.png")).toEqual([1200, 630, 255, 0, 0]);
  expect(middleOf("b.og.png")).toEqual([1200, 630, 255, 255, 255]);
});

test.each([[["-o", "."]], [["--base-url", "example.org"]], [["--css", "none.css"]], [["-o", "a.md"]]])(
  "%j is a fault in the call",
  (args) => {
    expect(blog({ "a.md": "A" }).build(...args).status).toBe(2);
  },
);

describeWith(["chromium"], "the example blog", () => {
  test("a reader can follow its links, and its feed is well formed", async () => {
    const out = scratch();
    const args = ["build", join(projectRoot, "examples/blog"), "-o", out, "--base-url", "https://example.org/"];
    expect(spawn([...command, ...args])).toMatchObject({ status: 0, stderr: `built 2 posts in ${out}\n` });
    const { page } = await openPage(await serveFolder(out));
    for (const name of [/sunflower/, "the snowflake", "Small Pictures"]) await page.getByRole("link", { name }).click();
    expect(await page.locator(".lit-posts li").count()).toBe(2);
    const entries = await page.evaluate(async () => {
      const feed = new DOMParser().parseFromString(await (await fetch("feed.xml")).text(), "application/xml");
      return [...feed.querySelectorAll("parsererror, entry > published")].map((node) => node.textContent.slice(0, 10));
    });
    expect(entries).toEqual(["2025-03-14", "2025-01-20"]);
  });
});

test("a draft is never published, however it is spelt", () => {
  const drafts = {
    "a.md": post("Draft: true"),
    "b.md": post('draft: "true"'),
    "c.md": post("published: false"),
    "d.md": '+++\ntitle = "D"\ndraft = true\n+++\n\nWords.',
    "e.md": "Title: E\nStatus: draft\n\nWords.",
    "f.qmd": post("title: [broken\ndraft: yes"),
    "g.Rmd": post("draft: true"),
  };
  const { build, names } = blog({ ...drafts, "z.md": post("title: Z\ntheme:\n  draft: true\npublished: 2024-01-01") });
  expect(build().status).toBe(0);
  expect(names().filter((name) => /^.\./.test(name))).toEqual(["z.html", "z.og.png"]);
});

test("posts of other generators build, and a folder that is left out is named", () => {
  const { build, read } = blog({
    "posts/a.qmd": post("title: A", '![](/img/p.svg) <img src="/img/p.svg"> ![](/elsewhere.png)'),
    "posts/b.lhs": post("title: B", "> main = pure ()"),
    "posts/c.md": '+++\n# mine\ndate = 2024-03-01\ntitle = "C"\n[extra]\nx = 1\n+++\n\nWords.',
    "img/p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    "_posts/2020/d.md": "",
    "_styles/a.css": "",
  });
  const { status, stderr } = build();
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^.*posts in _posts are left out.*\n.*warning.*elsewhere.png(.*\n)+built 3 posts/),
  ]);
  expect(read("posts/a.html").match(/src="[^"]*"/g)).toEqual([
    'src="../img/p.svg"',
    'src="../img/p.svg"',
    'src="/elsewhere.png"',
  ]);
  expect(read("posts/b.html")).toMatch(/<pre.*main/s);
  expect(read("index.html")).toMatch(/>C<.*datetime="2024-03-01"/s);
});

test("where Tree and tree are one file, renaming a post loses nothing", () => {
  const { dir, build, read } = blog({ "Tree.md": post("title: Old") });
  build();
  // Links stand in for a disk that ignores letter case.
  for (const ending of ["html", "og.png"]) linkSync(join(dir, `out/Tree.${ending}`), join(dir, `out/tree.${ending}`));
  rmSync(join(dir, "Tree.md"));
  writeFileSync(join(dir, "tree.md"), post("title: New"));
  expect(build().status).toBe(0);
  expect(read("tree.html")).toContain("New");
});

describeWith(["chromium"], "accessibility", () => {
  const BODY = [
    "# One\n\n### Deeper\n\nA [link](b.md), `code`, $x^2$, [alert]{.alert}, [mark]{.mark} and a note.^[Here.]",
    "- [x] done\n- [ ] not yet",
    `\`\`\`ts numbers highlight=1\n// why\nconst text: string = "${"long ".repeat(60)}" + 1;\nfunction f() {}\n\`\`\``,
    "```ts diagram\n[circle(1), square(1)]\n```\n\n```ts output\nconsole.log(1)\n```",
    "| a | b |\n|---|---|\n| 1 | 2 |\n\n> quoted\n\n$$\\sum_i x_i$$\n\n::: notes\naside\n:::\n\n![](p.svg)",
  ].join("\n\n");

  test.each(["light", "dark"])("axe-core finds nothing in the %s theme", async (colorScheme) => {
    const { dir, build } = blog({
      "a.md": post("title: A\nauthor: Ada\ndate: 2024-01-01\ntoc: true", BODY.replace("###", "##")),
      "b.md": "Words with no heading.",
      "p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
    build();
    const address = await serveFolder(join(dir, "out"));
    const { page } = await openPage(address, { colorScheme });
    for (const name of ["index", "a", "b"]) {
      await page.goto(`${address}${name}.html`);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name} ${id}: ${html.slice(0, 150)}`)),
      ).toEqual([]);
    }
  });
});
