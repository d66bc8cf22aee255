import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NOT_FOUND_STATUS, spawnGatedGroup } from "../../src/node/process-group.ts";
import { scratch } from "../support/scratch.ts";

test("a gated program gets its arguments and its environment as they are", async () => {
  const dir = scratch({});
  const script = 'fs.writeFileSync("seen", JSON.stringify([process.argv[1], process.env["TEXINPUTS.xelatex"]]))';
  const env = { ...process.env, "TEXINPUTS.xelatex": "a b:$HOME" };
  await once(spawnGatedGroup(process.execPath, ["-e", script, "$(x); 'y'"], dir, env), "exit");
  expect(JSON.parse(readFileSync(join(dir, "seen"), "utf8"))).toEqual(["$(x); 'y'", "a b:$HOME"]);
});

test("a gated program that is not there says so by its status", async () => {
  const [status] = await once(spawnGatedGroup("no-such-engine", [], scratch({}), process.env), "exit");
  expect(status).toBe(NOT_FOUND_STATUS);
});
