// Each file in cases/ is some Markdown, a dividing line, and the outline of its tree followed by its messages.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outline, readFiles } from "./outline.ts";

const folder = new URL("cases/", import.meta.url);
const images = { "a.png": "", "my pic.png": "" };

test.each(readdirSync(folder))("%s", async (name) => {
  const [markdown, expected] = readFileSync(new URL(name, folder), "utf8").split(/^=== reads as ===\r?\n/m);
  const { tree, messages } = await readFiles({ "talk.md": markdown, ...images });
  expect([tree && outline(tree), ...messages].filter(Boolean).join("\n")).toBe(expected.replaceAll("\r", "").trimEnd());
});
