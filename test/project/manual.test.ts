import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { slug } from "github-slugger";
import { toString as textOf } from "mdast-util-to-string";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { eachNode } from "../../src/document/tree.ts";
import { formatMessage, weave } from "../../src/weave/index.ts";
import { projectRoot } from "../support/command.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(projectRoot, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const EXTENSIONS = { markdown: "md", latex: "tex", lhs: "lhs", lts: "lts" };

function nodesOf(path, type) {
  const found = [];
  eachNode(unified().use(remarkParse).parse(readFileSync(path)), (node) => node.type === type && found.push(node));
  return found;
}

async function warningsOf(source, options) {
  const file = await weave(source, options);
  return file.messages.filter(({ fatal }) => fatal === false).map((message) => formatMessage(message, file));
}

describe.each(PAGES)("%s", (page) => {
  const path = join(projectRoot, page);

  test("weaves without a warning", async () => {
    expect(await warningsOf({ path, value: readFileSync(path, "utf8") }, { to: "html" })).toEqual([]);
  });

  // An example that needs files of its own is marked `ignore`.
  const examples = nodesOf(path, "code").filter(({ lang, meta }) => EXTENSIONS[lang] && !meta?.includes("ignore"));
  for (const { lang, value, position } of examples) {
    test(`the document at line ${position.start.line} weaves without a warning`, async () => {
      expect(await warningsOf({ path: join(dirname(path), `example.${EXTENSIONS[lang]}`), value })).toEqual([]);
    });
  }

  test("links only to what exists", () => {
    const broken = nodesOf(path, "link").filter(({ url }) => {
      if (/^[a-z]+:/.test(url)) return false;
      const [name, anchor] = url.split("#");
      const target = name ? join(dirname(path), name) : path;
      return (
        !existsSync(target) || (anchor && !nodesOf(target, "heading").some((node) => slug(textOf(node)) === anchor))
      );
    });
    expect(broken.map(({ url }) => url)).toEqual([]);
  });
});

test("the README lists every page", () => {
  const linked = nodesOf(join(projectRoot, "README.md"), "link").map(({ url }) => url);
  expect(PAGES.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});
