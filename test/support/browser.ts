import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { findTool } from "./tools.ts";

const offline = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * Opens a URL in headless Chromium, which closes when the calling test ends. Use it in `describeWith(["chromium"])`.
 * `errors` collects the page's uncaught exceptions. `options` are those of Playwright's `newPage`.
 */
export async function openPage(url, options = {}) {
  const browser = await chromium.launch({ executablePath: findTool("chromium"), args: offline });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(String(url));
  return { page, errors };
}

/** Serves a folder on loopback until the calling test ends, since browsers refuse modules from file URLs. */
export async function serveFolder(dir) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const content = await readFile(join(dir, path)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { "content-type": types[extname(path)] ?? "application/octet-stream" });
    response.end(content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}
