import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/read/limits.ts";
import { readSource, sourceFromBytes } from "../../src/read/source.ts";
import { scratch } from "../support/scratch.ts";

const clean = "## Résumé\n\nnaïve “café” – 5 €\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("gives the clean text, without a message, for", () => {
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${clean}`)],
    ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
    ["CRLF converted twice", Buffer.from(clean.replaceAll("\n", "\r\r\n"))],
    ["decomposed accents", Buffer.from(clean.normalize("NFD"))],
    ["UTF-16LE", utf16(`\ufeff${clean}`)],
    ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16LE without a mark", utf16(clean)],
    ["UTF-16BE without a mark", utf16(clean).swap16()],
    ["a last Ctrl-Z", Buffer.from(`${clean}\x1a`)],
    ["two files joined with their marks", Buffer.from(`\ufeff${clean.replace("naïve", "\ufeffnaïve")}`)],
  ])("%s", (_, bytes) => {
    const file = sourceFromBytes(bytes, "talk.md");
    expect([file.value, file.data.sources.get("talk.md"), file.messages]).toEqual([clean, clean, []]);
  });
});

test("reads Windows-1252, with a warning at its first character", () => {
  const file = sourceFromBytes(
    Buffer.from("## R\xe9sum\xe9\r\n\r\nna\xefve \x93caf\xe9\x94 \x96 5 \x80\r\n", "latin1"),
  );
  expect(file.value).toBe(clean);
  expect(file.messages.map(String)).toEqual([expect.stringMatching(/^<stdin>:1:5: .*Windows-1252/)]);
});

test("one line in Windows-1252 leaves the UTF-8 of the others alone", () => {
  const file = sourceFromBytes(Buffer.concat([Buffer.from("é\n"), Buffer.from("a \xe9\n", "latin1")]));
  expect([file.value, file.messages[0].line]).toEqual(["é\na é\n", 2]);
});

test.each([
  [/a PDF file/, Buffer.from("%PDF-1.5\n")],
  [/office document/, Buffer.from("PK\x03\x04abc")],
  [/UTF-32/, Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0])],
  [/binary/, Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37) % 256))],
  [/binary/, Buffer.alloc(100)],
  [/limit of 16 MB/, Buffer.alloc(LIMITS.bytes + 1, "a")],
])("refuses what is not a source: %s", (reason, bytes) => {
  expect(() => sourceFromBytes(bytes, "talk.md")).toThrow(reason);
});

test("reads a file of many blocks, and leaves a missing one to the caller", () => {
  const dir = scratch({ "50% #1.md": clean.repeat(9000), "empty.md": "" });
  expect(readSource(join(dir, "50% #1.md")).value).toBe(clean.repeat(9000));
  expect(readSource(join(dir, "empty.md")).value).toBe("");
  expect(() => readSource(join(dir, "none.md"))).toThrow(/ENOENT/);
});
