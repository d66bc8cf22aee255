import { describe, expect, test } from "vitest";
import { weave } from "../../../src/weave/index.ts";
import { inlines, read } from "../../read/markdown/outline.ts";

async function metadataOf(yaml, body = "text") {
  const { tree, messages } = await read(`---\n${yaml}\n---\n\n${body}\n`);
  return { ...tree.data.metadata, messages };
}

async function woven(value, to = "markdown") {
  const file = await weave({ path: "talk.md", value }, { to, fragment: true });
  return { text: String(file), warnings: file.messages.map(({ line, reason }) => `${line}: ${reason}`) };
}

describe("front matter as people type it", () => {
  test.each([
    ["tabs", "title: |\n\t Tides and moons"],
    ["a no-break space", "title:\u00a0Tides and moons"],
    ["indented keys", '    title: "Tides and moons"\n    author: Ada'],
    ["a quoted value that goes on at the margin", 'title: "Tides and\nmoons"'],
    ["a plain value that goes on at the margin", "title: Tides and\nmoons\nauthor: Ada"],
    ["a second line that looks like a key", 'subtitle: "See\nalso: this"\ntitle: Tides and moons'],
    ["capitals", "TITLE: Tides and moons"],
  ])("%s", async (_, yaml) => {
    const { title, messages } = await metadataOf(yaml);
    expect([inlines(title), messages]).toEqual(["Tides and moons", []]);
  });

  test("values get their types", async () => {
    const { settings, values } = await metadataOf(
      'Toc: "true"\nincremental: "False"\naspectratio: "16:9"\nfontsize: 12\nnumber-sections: yes\nlinkcolor: #aa3355\n' +
        "classoption: t,handout",
    );
    expect(settings).toMatchObject({
      toc: true,
      incremental: false,
      aspectratio: "169",
      fontsize: 12,
      numbersections: true,
    });
    expect(settings).toMatchObject({
      linkcolor: "#aa3355",
      classoption: ["t"],
      handout: true,
      lof: undefined,
      css: [],
    });
    expect(values.Toc).toBe("true");
  });

  test("authors come in Quarto's shape too", async () => {
    const { authors, institutes } = await metadataOf(
      "authors:\n- name: {given: Ada, family: Lovelace}\n  affiliations: [{name: London}]\n- Grace",
    );
    expect([authors.map(inlines), institutes.map(inlines)]).toEqual([["Ada Lovelace", "Grace"], ["London"]]);
  });

  test("keys under a format hold for that format alone, and win", async () => {
    const value =
      "---\naspectratio: 43\nformat:\n  revealjs:\n    aspectratio: 149\n  beamer:\n    aspectratio: 169\n---\n\nx";
    expect(String(await weave(value, { to: "beamer" }))).toContain("[aspectratio=169]{beamer}");
    expect(String(await weave(value))).toContain("--lit-slide-width:1120px");
    expect(String(await weave(value, { suitable: ["beamer", "latex"] }))).toContain("[aspectratio=169]{beamer}");
  });
});

describe("warnings", () => {
  test.each([
    ["titel: T", 'did you mean "title"'],
    ["aspect-ratio: 169", 'did you mean "aspectratio"'],
    ["header-include: x", 'did you mean "header-includes"'],
    ["colourtheme: crane", 'did you mean "colortheme"'],
    ["transition: fade", "transition has no effect"],
    ["toc-depth: deep", 'takes a number from 0 to 6, not "deep"'],
    ["marp: true\npaginate: true\nfooter: x", "Marp"],
    ["theme: seriph\nhighlighter: shiki", "Slidev"],
    ["theme: a\ntheme: b", "given again"],
    ["highlight-style: neon", "the styles are"],
    ["include-in-header: absent.tex", 'cannot find "absent.tex"'],
    ["format:\n  beamer:\n    css: a.css", "css has no effect in beamer"],
  ])("%j gets one", async (yaml, reason) => {
    expect((await metadataOf(yaml)).messages).toEqual([expect.stringContaining(reason)]);
  });

  test("the author's own data gets none", async () => {
    const yaml =
      "data: 1\nvenue: Pier\ntags: [a]\nlogo2: x\nimages: []\ntemplate: post\ntitle: T\ntitel: Titel\ncss: a.css";
    expect((await metadataOf(yaml)).messages).toEqual([]);
  });

  test("a class that is nearly ours gets one, however often it stands", async () => {
    const frame = "## A {.allowframebreak}\n\n::: note\nx\n:::\n\n::: {.fancy .examples}\ny\n:::\n\n";
    const { warnings } = await woven(frame + frame);
    expect(warnings).toEqual([
      expect.stringMatching(/^1: .*"allowframebreaks"/),
      expect.stringMatching(/^3: .*"notes"/),
    ]);
  });

  test("another tool's syntax is noticed, unless it is quoted", async () => {
    expect((await woven("# A\n\n<v-clicks>\n\n- b\n\n</v-clicks>")).warnings).toEqual([
      expect.stringMatching(/^3: .*Slidev/),
    ]);
    expect((await woven("```\n<v-clicks>\n```")).warnings).toEqual([]);
  });

  test.each(["{.haskell .diagram}", "{.diagram .haskell}", "{.diagram}"])(
    "a diagram in Haskell, as %s, is shown",
    async (info) => {
      const { text, warnings } = await woven(`~~~${info}\nexample = circle 1\n~~~`);
      expect([text, warnings]).toEqual([
        "```haskell\nexample = circle 1\n```\n",
        [expect.stringContaining("shown as code")],
      ]);
    },
  );
});

describe("what is hidden", () => {
  test.each(["beamer", "latex", "revealjs", "html", "markdown"])("is not in %s", async (to) => {
    const { text, warnings } = await woven(
      "---\nreferences: [{id: k, title: secret1, author: [{family: Secret2}]}]\n---\n\n" +
        "## One\n\nshown1 [secret3]{.Content-Hidden}\n\n![secret4](absent.png){.content-hidden}\n\n" +
        '## Two {visibility="hidden"}\n\nsecret5 [@k]^[secret6]\n\n### Block\n\n' +
        '```ts output caption="secret7"\nconst shown = "shown" + 2; console.log("secret8");\n```\n\n---\n\n`{ts} shown`\n\n' +
        '::: {.content-visible when-format="docx"}\nsecret9\n:::',
      to,
    );
    expect([text.match(/secret\d/gi), text.match(/shown\d/g), warnings]).toEqual([null, ["shown1", "shown2"], []]);
  });

  test.each([
    ['.content-visible when-format="pdf"', ["beamer", "latex"]],
    ['.content-visible when-format="html" unless-format="revealjs"', ["html"]],
    ['.content-hidden when-format="slides"', ["latex", "html"]],
    ['.content-hidden unless-meta="extra.long"', ["beamer", "latex", "revealjs", "html"]],
    ['.content-hidden when-meta="extra.long"', []],
  ])("{%s} shows in %j", async (attributes, expected) => {
    const shownIn = [];
    for (const to of ["beamer", "latex", "revealjs", "html"]) {
      const { text } = await woven(`---\nextra: {long: true}\n---\n\n::: {${attributes}}\nmaybe\n:::`, to);
      if (text.includes("maybe")) shownIn.push(to);
    }
    expect(shownIn).toEqual(expected);
  });

  test("keeps its macros", async () => {
    expect((await woven("::: hidden\n$$\\def\\R{\\mathbb{R}}$$\n:::\n\n$\\R$")).text).toBe("$\\mathbb{R}$\n");
  });
});
