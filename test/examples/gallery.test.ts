import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { spliceResults } from "../../src/program/splice.ts";
import { readSource } from "../../src/read/source.ts";
import { importReader, readCode } from "../../src/weave/read.ts";
import { projectRoot } from "../support/command.ts";
import { disagreements, EVERY_FORMAT, PICTURE_TOOLS } from "../support/pictures.ts";
import { describeWith } from "../support/tools.ts";

const file = readSource(join(projectRoot, "examples/gallery.md"));
/** The last step of each figure, by its description. */
const scenes = {};

beforeAll(async () => {
  const tree = await readCode(file, {});
  const room = { width: 210, height: 135 };
  await spliceResults({ room, readDocument: importReader({}) })(tree, file);
  for (const { options, results } of tree.children) if (results?.scenes) scenes[options.alt] = results.scenes.at(-1);
});

test("the gallery draws at least 15 figures, without a warning", () => {
  expect(Object.keys(scenes).length).toBeGreaterThanOrEqual(15);
  expect(file.messages).toEqual([]);
});

describeWith(PICTURE_TOOLS, "every backend draws the gallery alike", () => {
  test.each(EVERY_FORMAT)("%s", async (format) => {
    expect(await disagreements(scenes, format)).toEqual([]);
  });
});
