import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const notices = readFileSync("dist/THIRD-PARTY-LICENSES.txt", "utf8")
  .split(/^={80}\n/m)
  .slice(1);
const names = notices.map((notice) => notice.split(" ")[0]);

test("every notice has the terms of its licence", () => {
  const terms = /Permission (is|to use)|Redistribution and use|Apache License|public domain|Public License|Blue Oak/i;
  expect(names.filter((_, index) => !terms.test(notices[index]))).toEqual([]);
});

test("what reveal.js has compiled in is covered", () => {
  expect(names).toEqual(expect.arrayContaining(["marked", "fitty"]));
});

test("one highlight.js is bundled, and no library for fetching", () => {
  expect(names.filter((name) => /^highlight\.js$|fetch/.test(name))).toEqual(["highlight.js"]);
});
