import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { expect, test } from "vitest";
import remarkLitDiagrams from "../../filters/remark.ts";
import { fence } from "../support/markdown.ts";

const POST =
  fence("ts hide", "const side = 3;") +
  fence("ts output", "console.log('<b>' + side); // <2->") +
  fence('diagram caption="A <square>" id=sq', '["red", "lime"].map((c) => square(side).fc(c))') +
  fence('python title="a.py"', "x = 1 # <1>") +
  "Area `{ts} side ** 2`, `{ts} circle(1)` and `plain`.\n";

const remark = () => unified().use(remarkParse).use(remarkLitDiagrams);

test("goes through to rehype, with inline SVG and no raw HTML", async () => {
  const html = String(await remark().use(remarkRehype).use(rehypeStringify).process(POST));
  expect(html).toMatch(/^<pre><code class="language-ts">console\.log\('&#x3C;b>' \+ side\);\n<\/code>/);
  expect(html).toContain('<code class="language-text">&#x3C;b>3\n');
  expect(html).toMatch(
    /<figure id="sq" class="lit-diagram"><svg [^>]*viewBox="0 0 .*#00ff00.*<\/svg>\n<figcaption>A &#x3C;square>/,
  );
  expect(html).not.toMatch(/#ff0000|src=/);
  expect(html).toMatch(/<p>Area 9, <svg .*<\/svg> and <code>plain<\/code>\.<\/p>/);
});

test("leaves ordinary Markdown, and other languages as they are", async () => {
  const markdown = String(await remark().use(remarkStringify).process(POST));
  expect(markdown).toContain(fence('python title="a.py"', "x = 1 # <1>"));
  expect(markdown).toMatch(/!\[A \\<square>\]\(data:image\/svg\+xml;base64,/);
});

test("fails with a message at the document's line", async () => {
  const processing = remark()
    .use(remarkStringify)
    .process({ path: "post.md", value: `> ~~~diagram\n> cirle(1)\n> ~~~` });
  await expect(processing).rejects.toMatchObject({ file: "post.md", line: 2, column: 3, fatal: true });
});
