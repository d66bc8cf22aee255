import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

function woven(files, ...args) {
  const all = typeof files === "string" ? { "talk.md": files } : files;
  const result = lit(all, [Object.keys(all)[0], "-t", "markdown", ...args]);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

describe("chunks", () => {
  test("are one module, in document order but for `top`", () => {
    const push = (options, n) => fence(`ts hide ${options}`, `order.push(${n})`);
    const chunks = [
      push("", 4),
      push("top", 3),
      push("top:2", 2),
      fence("ts hide top:1", "const order = [1]"),
      push("ignore", 0),
    ];
    expect(woven(`${chunks.join("")}\`{ts} order.join("")\``).stdout).toBe("1234\n");
  });

  test("do not run on into one that starts with a bracket", () => {
    const source = fence("js hide", "const a = [7]") + fence("ts hide output", "[0].forEach(() => console.log(a))");
    expect(woven(source).stdout).toContain("[ 7 ]");
  });

  test("may be interrupted by prose in the middle of a class", () => {
    const source = `${fence("ts", "class A {", "  n = 6;")}Prose.\n\n${fence("ts", "  m = 7;", "}")}\`{ts} new A().n * new A().m\``;
    expect(woven(source).stdout).toMatch(/\n42\n$/);
  });

  test("take all of TypeScript, and top-level await", () => {
    const code = [
      "enum E { A = 5 }",
      "namespace N { export const b = 6; }",
      "const c = await Promise.resolve(<number>7);",
    ];
    expect(woven(`${fence("ts hide", ...code)}\`{ts} E.A + N.b + c\``).stdout).toBe("18\n");
  });

  test("do not run when nothing is spliced", () => {
    expect(woven(fence("ts", "throw new Error('ran')")).stdout).toContain("throw new Error");
  });
});

describe("prints", () => {
  test("stand under the chunk that caused them, even late; strays go to standard error", () => {
    const { stdout, stderr } = woven(
      fence("ts hide", "import { execSync } from 'node:child_process';", "setTimeout(() => console.log('stray'), 5);") +
        fence("ts hide", "execSync('echo child', { stdio: 'inherit' });") +
        fence("ts hide output", "setTimeout(() => console.log('late'), 10);", "console.error('complaint');") +
        fence(
          "ts hide output",
          "await new Promise((done) => setTimeout(done, 30));",
          "process.stdout.write('\\x1b[1mnext');",
        ),
    );
    expect(stdout).toBe("```text\nlate\n```\n\n```text\nnext\n```\n");
    expect(stderr.split("\n").sort()).toEqual(["", "child", "complaint", "stray"]);
  });

  test("from work that nothing awaits, started by a promise after the last statement, are not lost", () => {
    const code =
      "Promise.resolve().then().then().then(() => pbkdf2('a', 'b', 1000, 1, 'sha1', () => console.log('late')));";
    expect(woven(fence("ts hide output", "import { pbkdf2 } from 'node:crypto';", code)).stdout).toContain("late");
  });

  test("an interval that is left running does not hold up the weave", () => {
    const { stdout, stderr } = woven(fence("ts hide output", "setInterval(() => {}, 10);", "console.log('done');"));
    expect(stdout).toContain("done");
    expect(stderr).toContain("still open");
  });
});

describe("figures and inline expressions", () => {
  test("have a scope of their own, imports included", () => {
    const figure = fence("diagram", "import { sep } from 'node:path'", "const r = sep.length", "circle(r); // last");
    const { dir } = woven(`${fence("ts hide", "const r = 0, sep = 0;")}${figure}${figure}`);
    expect(readdirSync(join(dir, "talk-figures")).filter((name) => name.endsWith(".svg"))).toHaveLength(2);
  });

  test("give text or a picture, in titles and captions too", () => {
    const source = `---\ntitle: "Top \`{ts} n\`"\n---\n${fence("ts hide", "const n = 3;")}\`{ts} { n }\` \`{ts} '*x*'\` \`{ts} circle(1)\`\n\n`;
    const { stdout } = woven(`${source}~~~diagram caption="Size \`{ts} n\`"\nsquare(n)\n~~~\n`);
    expect(stdout).toContain("title: Top 3");
    expect(stdout).toContain("{ n: 3 } \\*x\\* ![](talk-figures/talk-1.svg)");
    expect(stdout).toContain("*Size 3*");
  });

  test("--no-exec leaves placeholders, even for code that cannot parse", () => {
    const { stdout } = woven(
      `${fence("diagram", "(")}${fence("ts hide output", "process.exit(3)")}\`{ts} n\``,
      "--no-exec",
    );
    expect(stdout).toBe("![](talk-figures/talk-1.svg)\n\n```text\n(not run)\n```\n\n\\[n]\n");
  });
});

describe("imports", () => {
  test("reach files, documents, packages and the running lit-diagrams", () => {
    const code = [
      "import { a } from './lib/a.ts';",
      "import { b } from './lib/b.md';",
      "import c from 'common';",
      "import data from './data.json';",
      "import { Diagram as Same } from 'lit-diagrams';",
      "const name = './lib/late.mjs';",
      "const { late } = await import(name);",
      "console.log(a, b instanceof Same, c, data.d, late, Same === Diagram);",
    ];
    const { stdout } = woven({
      "deck/talk.md": fence("ts hide output", ...code),
      "deck/lib/a.ts": "export const a: string = import.meta.url.split('/').at(-1);",
      "deck/lib/b.md": fence("ts", "export const b = circle(1);") + fence("diagram", "throw 'figures stay behind'"),
      "deck/lib/late.mjs": "export const late = 5;",
      "deck/data.json": '{ "d": 4 }',
      "node_modules/common/index.js": "module.exports = require('node:path').basename(__dirname);",
      "node_modules/lit-diagrams/index.js": "throw new Error('another copy');",
    });
    expect(stdout).toContain("a.ts true common 4 5 true");
  });

  test("in an included file start from that file", () => {
    const { stdout } = woven({
      "talk.md": "{{< include parts/one.md >}}\n\n`{ts} n`",
      "parts/one.md": fence("ts hide", "import { n } from './n.ts';"),
      "parts/n.ts": "export const n = 9;",
    });
    expect(stdout).toBe("9\n");
  });

  test("import.meta is the document's, and the working directory the caller's", () => {
    const code = "console.log(import.meta.url, process.cwd(), import.meta.frontMatter.answer)";
    const { stdout, dir } = woven({ "my deck/talk.md": `---\nanswer: 42\n---\n${fence("ts hide output", code)}` });
    expect(stdout).toContain(`${pathToFileURL(join(dir, "my deck/talk.md"))} ${dir} 42`);
  });
});
