import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith } from "../../support/tools.ts";
import { fence, openHtml, woven } from "./woven.ts";

const deck = (source, options) => woven(source, { to: "revealjs", fragment: true, ...options });
const files = { "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="600"/>' };

test("a frame of nothing but TeX shows what it can, and says what it cannot", async () => {
  const tex = "\\textbf{word}\n\\begin{tikzpicture}\\draw (0,0);\\end{tikzpicture}";
  const { html, warnings } = await deck(`## T\n\n${fence("{=latex}", tex)}`);
  expect(html).toContain("<strong>word</strong>");
  expect(warnings).toEqual([expect.stringContaining("only TeX can set tikzpicture")]);
});

test.each(["words\n\n", fence("{=html}", "<p>words</p>")])("beside %j, marked TeX is for TeX alone", async (other) => {
  const { html, warnings } = await deck(`## T\n\n${other}${fence("{=latex}", "\\textbf{printed}")}`);
  expect(html).not.toContain("printed");
  expect(warnings).toEqual([]);
});

test("a whole frame of marked TeX is a slide", async () => {
  const { html } = await deck(`## A\n\nwords\n\n${fence("{=latex}", "\\begin{frame}{B}\nmore\n\\end{frame}")}`);
  expect(html.match(/(?<=lit-frame-title">)\w/g)).toEqual(["A", "B"]);
});

test("a picture that reveal.js loads late is embedded", async () => {
  expect((await deck('## T\n\n<img data-src="a.svg">\n', { files })).html).toContain('data-src="data:image/svg+xml');
});

test("a stylesheet before the first slide is kept, and is no slide", async () => {
  const { html } = await deck("<style>.mine { margin: 0 }</style>\n\n## T\n\nwords\n");
  expect(html.match(/<section/g)).toHaveLength(1);
  expect(html).toContain(".mine { margin: 0 }");
});

test("data-background is embedded, or reported if it is missing", async () => {
  const { html, warnings } = await deck("## A {data-background=a.svg}\n\n## B {data-background=b.png}\n", { files });
  expect(html).toContain('data-background-image="data:image/svg+xml');
  expect(warnings).toEqual(['3:1: cannot find the image "b.png", so the slide has no background']);
});

test.each([
  ["## T {background-image=a.svg}\n\nwords", ["lit-backed-title", "lit-backed"]],
  ["## {background-image=a.svg}\n\n::: notes\nwords\n:::", null],
  ["## T {background-image=a.svg background-opacity=0.3}\n\nwords", null],
  ["## T {background-image=a.svg background-color=black}\n\nwords", null],
])("words on a picture have a panel: %j", async (source, classes) => {
  const { html } = await deck(source, { files });
  expect(/<section class="([^"]*)/.exec(html)[1].match(/lit-backed\S*/g)).toEqual(classes);
});

describeWith(["chromium"], "a deck that was written for reveal.js's own themes", () => {
  async function open(source) {
    const { html } = await woven(source, { to: "revealjs", files });
    const { page } = await openHtml(html, { viewport: { width: 1024, height: 768 } });
    await page.waitForSelector(".reveal.ready");
    await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
    return page;
  }
  const items = Array.from({ length: 9 }, (_, index) => `- item${index}`).join("\n");

  test.each([
    ["a section", "<section><p id=it>inside</p></section>", "#it"],
    ["an iframe", '<iframe width="1400" height="900"></iframe>', "iframe"],
    ["a stretched picture", '<img class="r-stretch" src="a.svg">', "img"],
    [
      "a picture under the author's stylesheet",
      '<style>.reveal .slides img.full { width: 100%; max-height: none; aspect-ratio: 1 }</style>\n\n<img class="full" src="a.svg">',
      "img",
    ],
    ["a drawing", '<svg id=it width="1200" height="900" viewBox="0 0 4 3"></svg>', "#it"],
    ["raw code", `<pre><code>${"long ".repeat(20)}</code></pre>`, "code"],
    ["a long formula", `So $${"a + ".repeat(30)}b$.`, ".lit-maths > svg"],
    ["type in pixels", `::: {style="font-size:80px"}\n${items}\n:::`, "ul"],
    ["a box out of the flow", `::: {style="position:absolute;font-size:40px"}\n${items}\n:::`, "ul"],
  ])("%s is on its slide, with the words before it readable", async (_, body, selector) => {
    const page = await open(`## T\n\n[words]{#words}\n\n${body}\n`);
    const { x, y, width, height } = await page.locator(`.lit-body ${selector}`).boundingBox();
    expect(Math.min(x, y, width, height, 1024 - x - width, 769 - y - height)).toBeGreaterThan(0);
    expect((await page.locator("#words").boundingBox()).height).toBeGreaterThan(15);
    expect(await page.evaluate(() => Reveal.getTotalSlides())).toBe(1);
    expect(await page.locator("section section").count()).toBe(0);
  });

  test.each([
    ["width: 1920\nheight: 1080", [1920, 1080]],
    ["width: 1440", [1440, 700]],
    ["width: 100%", [1024, 768]],
  ])("%j sizes the slide", async (keys, size) => {
    const page = await open(`---\n${keys}\n---\n\n## T\n`);
    expect(await page.evaluate(() => [Reveal.getConfig().width, Reveal.getConfig().height])).toEqual(size);
  });
});

test("a size that is not in pixels gets a warning at its line", () => {
  const { stderr } = lit({ "a.md": "---\ntitle: T\nwidth: 100%\n---\n" }, ["a.md", "-t", "revealjs"]);
  expect(stderr).toMatch(/^a.md:3:\d+: warning: width takes pixels/);
});

test("a missing picture or stylesheet does not stop a deck", async () => {
  const { html, warnings } = await deck("---\ncss: a.css\n---\n\n## T\n\n![](b%20c.png)\n", { fragment: false });
  expect(html).toContain('<span class="lit-placeholder">b c.png</span>');
  expect(warnings).toEqual([
    expect.stringMatching(/^7:1: cannot find the image .*, so a placeholder stands for it/),
    '2:1: cannot find the stylesheet "a.css", so it is not embedded',
  ]);
});

test("notes in an <aside> take no room and no steps", async () => {
  const notes = `<aside class="notes">\n\n${"spoken\n\n. . .\n\n".repeat(60)}</aside>`;
  const { html, warnings } = await deck(`## T\n\nshown\n\n${notes}\n`);
  expect(/<aside class="notes">[\s\S]*<\/aside>/.exec(html)[0].match(/spoken/g)).toHaveLength(60);
  expect(html).not.toContain('class="fragment lit-step"');
  expect(warnings).toEqual([]);
});

test.each([
  ["data-background='navy'", 'data-background-color="#000080"'],
  ['data-background-image="a.svg"', 'data-background-image="data:image/svg+xml'],
])("a raw section gives its slide %s", async (attribute, expected) => {
  const { html } = await deck(`## T\n\n<section ${attribute}>\n\nwords\n\n</section>\n`, { files });
  expect(/<section[^>]*>/.exec(html)[0]).toContain(expected);
});

describeWith(["chromium"], "in a browser", () => {
  test("a deck has the author's transition, and the count of its slides", async () => {
    const source = "---\ntransition: linear\ntransition-speed: fast\nslideNumber: c/t\n---\n\n## A\n\nx\n\n## B\n\ny\n";
    const { page } = await openHtml((await deck(source, { fragment: false })).html);
    await page.waitForFunction("Reveal.isReady()");
    expect(await page.evaluate("Reveal.getConfig()")).toMatchObject({ transition: "slide", transitionSpeed: "fast" });
    expect(await page.evaluate('getComputedStyle(document.querySelector(".lit-count"), "::after").counterReset')).toBe(
      "lit-slides 2",
    );
  });
});
