import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

test("a file is loaded from the working directory, or else from beside the document", () => {
  const talk = fence("ts output", 'console.log(loadTable("a.csv")[0].n, loadTable("b.csv")[0].n);');
  const files = { "in/talk.md": talk, "a.csv": "n\n1\n", "in/a.csv": "n\n2\n", "in/b.csv": "n\n3\n" };
  expect(lit(files, ["in/talk.md", "-t", "markdown"]).stdout).toContain("1 3");
});
