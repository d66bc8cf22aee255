import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { withPictures } from "../../src/packaging/manual/pictures.ts";
import { gatherSources, manualPages } from "../../src/packaging/manual/sources.ts";
import { command } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { spawn } from "../support/tools.ts";

// `npm run docs` writes them.
test.each(manualPages())("the pictures that GitHub shows in %s are those that its code draws", async (path) => {
  const source = readFileSync(path, "utf8");
  const { page, files } = await withPictures(path, source);
  expect(page).toBe(source);
  expect([...files].filter(([name, svg]) => readFileSync(name, "utf8") !== svg).map(([name]) => name)).toEqual([]);
});

test("the manual's site builds without a warning, and every link in it leads somewhere", {
  timeout: 600_000,
}, async () => {
  const [sources, site] = [scratch(), scratch()];
  await gatherSources(sources);
  const { status, stderr } = spawn([...command, "build", sources, "-o", site, "--base-url", "https://example.org/"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^built \d+ posts in \S+\n$/)]);

  const names = readdirSync(site, { recursive: true }).filter(
    (name) => existsSync(join(sources, name.replace(/\.html$/, ".md"))) && name.endsWith(".html"),
  );
  const pages = new Map(names.map((name) => [join(site, name), readFileSync(join(site, name), "utf8")]));
  const links = [...pages].flatMap(([path, html]) =>
    Array.from(
      html.replace(/<script.*?<\/script>/gs, "").matchAll(/<a [^>]*?href="(?!\w+:|#\/)([^"]*)"/g),
      ([, url]) => [path, url],
    ),
  );
  const broken = links.filter(([from, url]) => {
    const [name, id] = url.split("#").map(decodeURIComponent);
    const target = name ? join(dirname(from), name) : from;
    return !statSync(target, { throwIfNoEntry: false })?.isFile() || (id && !pages.get(target).includes(`id="${id}"`));
  });
  expect(links.length).toBeGreaterThan(1000);
  expect(broken).toEqual([]);
  expect(pages.get(join(site, "api/text-and-images.html"))).toMatch(
    /<code>Text\.wrap<\/code>.*Breaks lines where Unicode allows/s,
  );
});
