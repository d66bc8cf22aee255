import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

const LIBRARY = {
  "lib/n.ts": "export const n = 1;",
  "lib/shapes.md": fence("ts", "export const dot = circle(1);"),
  "node_modules/typed/index.d.ts": "export declare const word: string;",
};
const IMPORTS = fence(
  "ts",
  "import { n } from './lib/n.ts'; import { dot } from './lib/shapes.md'; import { word } from 'typed';",
);

test("a sound document passes, with nothing installed or left beside it, and nothing run", () => {
  const source =
    IMPORTS +
    fence("ts", "import { sep } from 'node:path';", "const v: VectorLike = [n, sep.length];", "process.exitCode = 9;") +
    fence("js", "const twice = (x) => x * 2;") +
    fence("diagram", "const n = 2;", "[dot.translate(v), text(word + n + import.meta.frontMatter.title)]") +
    fence("ts ignore", "const bad: number = '';");
  const { status, stderr, dir } = lit({ "talk.md": `${source}\`{ts} twice(n)\``, ...LIBRARY }, ["check", "talk.md"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(readdirSync(dir).sort()).toEqual(["lib", "node_modules", "talk.md"]);
});

test("every fault in every file is reported at its line", () => {
  const files = {
    "talk.md": `${IMPORTS}> ~~~ts\n> circle(word);\n> ~~~\n\n${fence("diagram", "dot.width")}So \`{ts} dot.colour\`.`,
    "other.md": fence("ts", "import './broken.ts';"),
    "broken.ts": "\nexport const s: string = 1;",
    ...LIBRARY,
  };
  const { status, stderr } = lit(files, ["check", "talk.md", "other.md"]);
  expect(status).toBe(1);
  expect(stderr.match(/^\S+/gm)).toEqual(["talk.md:6:10:", "talk.md:10:1:", "talk.md:13:14:", "broken.ts:2:14:"]);
  expect(stderr).toContain("not a diagram");
  expect(stderr).toContain("  > circle(word);");
});
