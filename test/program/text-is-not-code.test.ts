import { basename } from "node:path";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { prepareProgram, scriptAsDocument } from "../../src/program/run.ts";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

const run = (files) => lit(files, ["run", Object.keys(files)[0]]);

test("a CommonJS file may speak of import.meta", () => {
  const files = {
    "a.md": fence("ts", "import b from './b.js';", "console.log(b.text);"),
    "b.js": "// No import.meta here.\n{ function text() { return 'import.meta'; } }\nexports.text = text();",
  };
  expect(run(files)).toMatchObject({ stdout: "import.meta\n", stderr: "" });
});

test("import.meta may have a comment in it", () => {
  const code = "import /* the file's */ .meta.url.slice(-4)";
  const files = {
    "a.md": fence("ts", "import { b } from './b.ts';", `console.log(${code}, b);`),
    "b.ts": `export const b = ${code};`,
  };
  expect(run(files).stdout).toBe("a.md b.ts\n");
});

test("a comment or a string does not call main", () => {
  const { stderr } = run({ "a.md": fence("ts", "// The main thing.", "function main() { return 'main'; }") });
  expect(stderr).toMatch(/^a\.md:3:1: warning: nothing calls this `main`/);
});

test("the library is loaded ahead only for code that uses it", async () => {
  async function loadedFor(value) {
    const [file, loaded] = [new VFile({ path: "a.ts", value }), []];
    await prepareProgram(scriptAsDocument(file), file, undefined, async (url) => loaded.push(basename(url)));
    return loaded;
  }
  expect(await loadedFor('// import { circle } from "lit-diagrams";')).toEqual([]);
  expect(await loadedFor("circle(1);")).toEqual(["index.js"]);
  expect(await loadedFor("import { loadFont } from 'lit-diagrams/node';")).toEqual(["node.js"]);
});

test("a bracket that continues a line is found past any comment", () => {
  const warningsFor = (...lines) => lit({ "a.md": fence("diagram", ...lines) }, ["a.md", "-t", "markdown"]).stderr;
  expect(warningsFor("[circle(1)] /* [one] */", "[0]")).toMatch(/^a\.md:3:1: warning: this `\[` continues/);
  expect(warningsFor("[circle(1)] /*", "[ */ [", "0]")).toBe("");
});
