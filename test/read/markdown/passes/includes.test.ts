import { join } from "node:path";
import { expect, test } from "vitest";
import { inlines, outline, readFiles } from "../outline.ts";

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const part = join("parts", "a b.md");

test("an included file's nodes name it, and its paths are relative to it", async () => {
  const { tree, file, dir } = await readFiles({
    "talk.md": '## Same\n\n- {{< include "parts/a b.md" >}}\n\n{{< frame x >}}\n',
    "parts/a b.md": "## Same\n\n![*cap*](p.png)\n\n{{< include ../last.md >}}\n",
    "parts/p.png": "",
    "last.md": "end",
  });
  const [heading, figure, last] = tree.children[1].children[0].children;
  expect(heading.attributes.id).toBe("same-1");
  expect(new Set(descendants(figure).map(({ data }) => data.file))).toEqual(new Set([part]));
  expect(figure.children[0].children[0].path).toBe(join(dir, "parts", "p.png"));
  expect(last.data.file).toBe("last.md");
  expect(tree.children[2]).toMatchObject({ type: "framePlacement", name: "x" });
  expect(file.data.dependencies).toEqual(new Set([part, "last.md", "parts/p.png"].map((name) => join(dir, name))));
});

test("labels are shared, but a file's own come first", async () => {
  const { tree } = await readFiles({
    "talk.md": "a[^1]\n\n[^1]: mine\n\n[site]: //x\n\n{{< include b.md >}}",
    "b.md": "[site][^1]\n\n[^1]: theirs",
  });
  expect(outline(tree)).toBe(
    "paragraph: a‹footnote: ‹paragraph: mine››\nparagraph: ‹link //x: site›‹footnote: ‹paragraph: theirs››",
  );
});

test("included front matter fills gaps, and that of a further file wins", async () => {
  const files = {
    "talk.md": "---\ntitle: Main\ndate: Early\n---\n\n{{< include a.md >}}",
    "a.md": "---\ntitle: Included\ntheme: Madrid\n---\n",
    "meta.yaml": "\ndate: Late\ntoc: no\n",
    "b.md": "more",
  };
  const { tree } = await readFiles(files, { data: { furtherFiles: ["meta.yaml", "b.md"] } });
  const { values, places, date } = tree.data.metadata;
  expect(values).toEqual({ title: "Main", date: "Late", theme: "Madrid", toc: false });
  expect([inlines(date), places.date]).toEqual(["Late", { file: "meta.yaml", line: 2, column: 1 }]);
  expect(inlines(tree.children[0].children)).toBe("more");
});

test("a file is found though its name has decomposed accents", async () => {
  const { tree } = await readFiles({ "talk.md": "{{< include é.md >}}", ["é.md".normalize("NFD")]: "found" });
  expect(outline(tree)).toBe("paragraph: found");
});

const chain = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${index}.md`, text(`{{< include ${index + 1}.md >}}\n`)]),
  );

test.each([
  [
    { "talk.md": "{{< include a.md >}}", "a.md": "\n{{< include ./talk.md >}}" },
    /^a.md:2:1: .*talk.md → a.md → talk.md$/,
  ],
  [{ "talk.md": "\n{{< include none.md >}}" }, /^talk.md:2:1: cannot read "none.md"/],
  [{ "talk.md": "{{< include >}}" }, /^talk.md:1:1: .*needs the name of a file/],
  [{ "talk.md": "{{< include a.md >}}", "a.md": "\nsee ![](none.png)" }, /^a.md:2:5: cannot find the image "none.png"/],
  [{ "talk.md": "{{< include a.md >}}", "a.md": "%PDF-1.4" }, /^a.md:1:1: this is a PDF file/],
  [{ "talk.md": "see {{< include a.md >}}" }, /^talk.md:1:5: .*a line of its own/],
  [chain(70, (line) => line), /^64.md:1:1: includes are nested too deeply/],
  [
    { ...chain(40, (line) => `${line}${line}{{< include a.yaml >}}`), "40.md": "", "a.yaml": "#".repeat(1e6) },
    /too much is included/,
  ],
])("reports a fault where it is: %#", async (files, message) => {
  expect((await readFiles(files)).messages).toEqual([expect.stringMatching(message)]);
});
