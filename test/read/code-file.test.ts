import { join } from "node:path";
import { expect, test } from "vitest";
import { readFiles } from "./markdown/outline.ts";

const library = `const first = 1;
class A {
  // #region core
  a = 1;
  /* #region inner */
    b = 2;
  /* #endregion */
  // #endregion core
}
// #region open
`;
const select = (options) => readFiles({ "talk.md": `\`\`\`ts ${options}\n\`\`\`\n`, "src/lib.ts": library });

test("a region loses its markers and its margin, and keeps its places", async () => {
  const { tree, file, dir } = await select("file=src/lib.ts region=core");
  const name = join("src", "lib.ts");
  expect(tree.children[0]).toMatchObject({
    value: "a = 1;\n  b = 2;",
    origins: [
      { file: name, line: 4, column: 3 },
      { file: name, line: 6, column: 3 },
    ],
  });
  expect([...file.data.dependencies]).toEqual([join(dir, name)]);
});

test.each([
  ["", library.trimEnd()],
  ["region=inner", "b = 2;"],
  ["lines=1", "const first = 1;"],
  ["lines=-2", "const first = 1;\nclass A {"],
  ["lines=2,9-", "class A {\n}\n// #region open"],
])("selects %j", async (options, code) => {
  expect((await select(`file=src/lib.ts ${options}`)).tree.children[0].value).toBe(code);
});

test.each([
  ["file=none.ts", /^talk.md:1:7: cannot read "none.ts": there is no such file/],
  ["file=src", /it is a folder/],
  ["file=src/lib.ts region=cor", /^talk.md:1:23: .* has no "#region cor"; did you mean "core"/],
  ["file=src/lib.ts region=open", /has no "#endregion"/],
  ["file=src/lib.ts lines=9-3", /takes ranges/],
  ["file=src/lib.ts lines=3-99", /has no line 99: it ends at line 10/],
  ["file=src/lib.ts lines=1 region=core", /not both/],
  ["lines=1", /no effect without file=/],
])("reports %s", async (options, message) => {
  expect((await select(options)).messages).toEqual([expect.stringMatching(message)]);
});
