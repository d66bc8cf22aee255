import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { openPage } from "../../support/browser.ts";
import { command, lit } from "../../support/command.ts";
import { fence } from "../../support/markdown.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith } from "../../support/tools.ts";

const PATIENT = { timeout: 60_000 };

/** Serves `doc.md` until the calling test ends. */
async function serve(files, ...args) {
  const dir = scratch(files);
  const server = spawn(command[0], [command[1], "serve", "doc.md", "--port", "0", ...args], { cwd: dir });
  onTestFinished(() => server.kill());
  const url = String((await once(server.stdout, "data"))[0]).trim();
  const request = async (path, headers) => {
    const [response] = await once(get(url, { path, headers }), "response");
    return { status: response.statusCode, body: await text(response) };
  };
  const page = () => expect.poll(async () => (await request("/")).body, PATIENT);
  return { url, dir, request, page, save: (name, content) => writeFileSync(join(dir, name), content) };
}

test("it serves only the document, and only to this machine's names", async () => {
  const { url, request, page } = await serve({ "doc.md": "---\nformat: latex\n---\n\nwords", "other.txt": "private" });
  const { hostname, port } = new URL(url);
  expect(hostname).toBe("127.0.0.1");
  await page().toMatch(/<main>\s*<p>words/);
  for (const path of ["/other.txt", "/doc.md", "/../other.txt", "//", "/%"])
    expect((await request(path)).status).toBe(404);
  const statusFor = async (host) => (await request("/", { host })).status;
  expect(await statusFor(`localhost:${port}`)).toBe(200);
  expect(await statusFor(`localhost.example.org:${port}`)).toBe(403);

  const second = lit({ "doc.md": "" }, ["serve", "doc.md", "--port", port]);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining(`port ${port} is in use`)]);
});

test("it follows imports and includes, and outlives a document that is gone or is not text", async () => {
  const doc = '```ts hide\nimport { n } from "./n.ts";\n```\n\n`{ts} n`\n\n{{< include part.md >}}\n';
  const { dir, save, page } = await serve(
    { "doc.md": doc, "n.ts": "export const n = 111;", "part.md": "old" },
    "-t",
    "html",
  );
  await page().toContain("<p>111</p>");
  save("n.ts", "export const n = 222;");
  await page().toContain("<p>222</p>");
  save("part.md", "newer");
  await page().toContain("<p>newer</p>");
  rmSync(join(dir, "doc.md"));
  await page().toContain("<p>newer</p>");
  save("doc.md", Buffer.from([0, 255, 0, 0, 1]));
  await page().toContain("<p>newer</p>");
  save("doc.md", "back");
  await page().toContain("<p>back</p>");
});

test("it follows the files that the program reads, but not those that it writes", async () => {
  const doc = fence(
    "ts output",
    'import { appendFileSync, readFileSync } from "node:fs";',
    'import { readFile } from "node:fs/promises";',
    'appendFileSync("runs.txt", "x");',
    'readFileSync("runs.txt");',
    'const later = await readFile("later.txt", "utf8").catch(() => "none");',
    'console.log(readFileSync("data.txt", "utf8") + later);',
  );
  const { dir, save, page } = await serve({ "doc.md": doc, "data.txt": "111" }, "-t", "html");
  await page().toContain("111none");
  save("data.txt", "222");
  await page().toContain("222none");
  save("later.txt", "333");
  await page().toContain("222333");
  // Making a file may be seen before and after it is filled, but a program that set itself off would never stop.
  const runs = () => readFileSync(join(dir, "runs.txt"), "utf8").length;
  await sleep(2000);
  expect(runs()).toBeLessThanOrEqual(5);
});

test("a program that starts to write a file that it read does not keep restarting", async () => {
  const doc = (...lines) =>
    fence("ts output", 'import fs from "node:fs";', ...lines, 'console.log(fs.readFileSync("data.txt", "utf8"));');
  const { save, page } = await serve({ "doc.md": doc(), "data.txt": "111" }, "-t", "html");
  await page().toContain("111");
  save(
    "doc.md",
    doc('fs.writeFileSync("data.txt", String(2 * 1111));', "await new Promise((go) => setTimeout(go, 500));"),
  );
  await page().toContain("2222");
});

test("an edit of prose shows with the last results, and then with those of a new run", async () => {
  const waiting = fence(
    "ts hide",
    'import { existsSync, readdirSync } from "node:fs";',
    'while (existsSync("hold")) await new Promise((resolve) => setTimeout(resolve, 20));',
  );
  const doc = (word) => `${waiting}${word} \`{ts} readdirSync("items").length\`\n`;
  const { dir, save, page } = await serve({ "doc.md": doc("Old"), "items/a": "" }, "-t", "html");
  await page().toContain("<p>Old 1</p>");
  for (const name of ["hold", "items/b"]) save(name, "");
  save("doc.md", doc("New"));
  await page().toContain("<p>New 1</p>");
  rmSync(join(dir, "hold"));
  await page().toContain("<p>New 2</p>");
});

test("an edit whose effect reaches far is shown rightly in the end", async () => {
  const doc = (last) => `Shown\n\n<!--\n\n${"Hidden\n\n".repeat(9)}${last}\n`;
  const { save, page } = await serve({ "doc.md": doc("Old") }, "-t", "html");
  await page().toContain("<p>Hidden</p>");
  save("doc.md", doc("-->"));
  await page().not.toContain("<p>Hidden</p>");
});

test.each([[["serve"]], [["serve", "none.md"]], [["serve", "doc.md", "--port", "x"]]])(
  "%j is a fault in the call",
  (args) => {
    expect(lit({ "doc.md": "" }, args).status).toBe(2);
  },
);

describeWith(["chromium"], "the preview in a browser", () => {
  test("a deck stays on its slide and step through edits, errors and an endless loop", async () => {
    const deck = (code, before = "") =>
      `${before}## One\n\na\n\n## Two\n\n\`{ts} ${code}\`\n\n. . .\n\nb\n\n. . .\n\nc\n`;
    const { url, save } = await serve({ "doc.md": deck(100) });
    const { page, errors } = await openPage(url);
    await page.waitForSelector(".reveal.ready");
    for (let press = 0; press < 2; press++) await page.keyboard.press("ArrowRight");
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    const slide = () =>
      expect.poll(async () => (await page.innerText("section.present .lit-body")).split(/\s+/), PATIENT);
    const overlay = page.getByRole("alert");

    save("doc.md", deck(200, "## Zero\n\n*z*\n\n"));
    await slide().toEqual(["200", "b"]);
    save("doc.md", deck('missing("<b>")'));
    await overlay.getByText(/doc\.md:7:\d+: .*missing/).waitFor();
    expect(await overlay.innerText()).toContain('`{ts} missing("<b>")`');
    await slide().toEqual(["200", "b"]);
    save("doc.md", deck("(() => { for (;;); })()"));
    await overlay.getByText("running doc.md:7").waitFor();
    save("doc.md", deck(300));
    await slide().toEqual(["300", "b"]);
    expect(await overlay.count()).toBe(0);
    await page.keyboard.press("ArrowRight");
    await slide().toEqual(["300", "b", "c"]);
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);

    // Another aspect ratio takes a reload.
    await Promise.all([page.waitForEvent("load"), save("doc.md", deck(400, "---\naspectratio: 169\n---\n\n"))]);
    await slide().toEqual(["400", "b", "c"]);
    expect(errors).toEqual([]);
  });

  test("a deck moves to the slide that was edited, and shows the warnings", async () => {
    let text = `## One\n\n\`{ts} n\`\n\n## Two\n\n${fence("ts top", "const n = 1;")}---\n\nbare\n\n. . .\n\nend\n\n{{< include part.md >}}\n`;
    const { url, save } = await serve({ "doc.md": text, "part.md": "## Four\n\nold\n" });
    const { page, errors } = await openPage(url);
    await page.waitForSelector(".reveal.ready");
    const edit = (from, to) => {
      text = text.replace(from, to);
      save("doc.md", text);
    };
    const slide = () => expect.poll(() => page.innerText("section.present .lit-body"), PATIENT);

    edit("n = 1", "n = 2");
    await slide().toContain("const n = 2;");
    edit("end", "last");
    await slide().toMatch(/bare\s+last/);
    edit("## Two", "## New\n\nadded\n\n## Two");
    await slide().toBe("added");
    save("part.md", "## Four\n\n[newer]{.smalcaps}\n");
    await slide().toBe("newer");

    const warnings = page.getByRole("status").filter({ hasText: "1 warning" });
    await warnings.getByText(/^part\.md:3:1: the class "smalcaps"/).click();
    expect(await warnings.innerText()).toContain("[newer]{.smalcaps}");
    save("part.md", "## Four\n\nmended\n");
    await warnings.waitFor({ state: "hidden" });
    expect(errors).toEqual([]);
  });

  test("new words on the slide on show leave its figure in place, and are fitted and stepped as usual", async () => {
    const deck = (words) => `## One\n\n${words}\n\n${fence("diagram", "square(1)")}. . .\n\nlater\n`;
    const { url, save } = await serve({ "doc.md": deck("few") });
    const { page, errors } = await openPage(url);
    await page.waitForSelector(".reveal.ready");
    const figure = await page.$(".lit-canvas");
    const { height } = await figure.boundingBox();
    save("doc.md", deck(`${"line\n\n".repeat(6)}[hidden]{uncover=2-}`));
    await page.getByText("line").first().waitFor();
    await expect.poll(async () => (await figure.boundingBox()).height, PATIENT).toBeLessThan(height);
    expect(await page.innerText(".lit-body")).not.toMatch(/few|hidden|later/);
    await page.keyboard.press("ArrowRight");
    await expect.poll(() => page.innerText(".lit-body"), PATIENT).toMatch(/hidden.*later/s);
    expect(errors).toEqual([]);
  });

  test("a page scrolls to an edit that is out of sight", async () => {
    const post = (word) => `${"filler\n\n".repeat(60)}${word}\n`;
    const { url, save } = await serve({ "doc.md": post("old") }, "-t", "html");
    const { page } = await openPage(url);
    await page.getByText("old").waitFor();
    save("doc.md", post("newer"));
    await page.getByText("newer").waitFor();
    expect((await page.getByText("newer").boundingBox()).y).toBeLessThan(page.viewportSize().height);
  });

  test("a page that starts broken comes to life, and keeps its scroll position and its figure's step", async () => {
    const post = (word) =>
      `${"filler\n\n".repeat(60)}\`\`\`diagram\n[1, 2, 3].map((n) => text("${word}" + n))\n\`\`\`\n`;
    const { url, save } = await serve({ "doc.md": "![](none.png)" }, "-t", "html");
    const { page } = await openPage(url);
    await page.getByRole("alert").getByText("none.png").waitFor();
    save("doc.md", post("old"));
    await page.getByRole("button", { name: "Previous step" }).click();
    const scrolled = await page.evaluate(() => scrollY);
    save("doc.md", post("new"));
    await expect.poll(() => page.locator(".lit-picture:visible text").allTextContents(), PATIENT).toEqual(["new2"]);
    expect(Math.abs((await page.evaluate(() => scrollY)) - scrolled)).toBeLessThan(5);
  });
});
