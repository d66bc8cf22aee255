import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { command, projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, spawn } from "../support/tools.ts";

const talk = (name, method) =>
  `## Dots\n\n${fence("ts", `const ${name} = circle(1);`)}${fence("diagram", `${name}.${method}("red")`)}É \`{ts} ${name}.width\``;

describeWith(["nvim"], "Neovim", () => {
  test("with the manual's set-up, it gets faults, completion, hover, definitions and renaming", () => {
    const manual = readFileSync(join(projectRoot, "docs/editors.md"), "utf8");
    const dir = scratch({
      "init.lua": /```lua\n(.*?)```/s.exec(manual)[1],
      "talk.md": talk("dot", "cf"),
      "bin/lit-diagrams": `#!/bin/sh\nexec "${command.join('" "')}" "$@"\n`,
    });
    chmodSync(join(dir, "bin/lit-diagrams"), 0o755);
    const homes = Object.fromEntries(["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, dir]));
    const script = join(projectRoot, "test/editor/neovim.lua");
    spawn(["nvim", "--headless", "-n", "-u", "init.lua", "-S", script], {
      cwd: dir,
      env: { ...process.env, ...homes, PATH: join(dir, "bin") + delimiter + process.env.PATH },
      timeout: 150_000,
    });
    expect(JSON.parse(readFileSync(join(dir, "seen.json"), "utf8"))).toEqual({
      diagnostics: [expect.stringMatching(/^8 Property 'cf' does not exist/)],
      completions: expect.arrayContaining(["fc", "atop"]),
      hover: expect.stringMatching(/circle.*radius/s),
      definition: { line: 3, character: 6 },
      text: talk("disc", "fc"),
    });
  });
});
