import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeMarkup, quote } from "../../../src/write/typst/text.ts";
import { fence } from "../../support/markdown.ts";
import { squeeze } from "../../support/tex.ts";
import { describeWith } from "../../support/tools.ts";
import { typstPdf } from "../../support/typst.ts";

const compiler = NodeCompiler.create();

let count = 0;

/** What Typst makes of an expression, as data. The comment is there for the reason that engine.ts gives. */
function evaluated(code) {
  const { result } = compiler.compile({ mainFileContent: `#metadata(${code}) <value>\n// ${++count % 2}` });
  return result && compiler.query(result, { selector: "<value>", field: "value" })[0];
}

/** The characters of content that is nothing but text. Any other element shows as its name. */
function charactersOf({ func, text, children }) {
  if (func === "sequence") return children.map(charactersOf).join("");
  return func === "text" || func === "symbol" ? text : func === "space" ? " " : `«${func}»`;
}

const MARKUP = [..."\\#$*_`<>@[]{}()~/=+-.\"':;,!?&%|^ \n\taZ1é", "//", "/*", "--", "...", "-?", "https://a.b", "1. "];
const tricky = fc.array(fc.constantFrom(...MARKUP), { maxLength: 16 }).map((parts) => parts.join(""));
const anyText = fc.oneof(tricky, tricky, fc.string({ unit: "grapheme", maxLength: 8 }));
const spaced = (text) => text.replace(/\s+/g, " ");

test("text in markup is read back as that text", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(spaced(charactersOf(evaluated(`[${escapeMarkup(text)}]`)))).toBe(spaced(text));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test("a string is read back as that string", () => {
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: "binary", maxLength: 8 })), (text) => {
      expect(evaluated(quote(text))).toBe(text);
    }),
    { numRuns: 500, seed: 1 },
  );
});

describeWith(["pdftotext"], "wherever an author's text stands", () => {
  const text = 'a#panic()]$x$*b*_c_<d>@e//f"g/*\\h';
  const escaped = text.replace(/[^a-z]/g, "\\$&");

  test.each(["beamer", "latex"])("it stays text in Typst's twin of %s", (format) => {
    const places = [
      `## ${escaped}`,
      `${escaped} *${escaped}* \`${text}\`[^1] [${escaped}](https://example.org/#panic())`,
      `- ${escaped}`,
      `| ${escaped} |\n|---|\n| ${escaped} |`,
      fence("c", text),
      `[^1]: ${escaped}`,
    ];
    const front = `---\ntitle: ${JSON.stringify(escaped)}\n---`;
    const { pages, stderr } = typstPdf([front, ...places].join("\n\n"), { args: ["-t", format] });
    expect(stderr).toBe("");
    expect(squeeze(pages.join("")).split(text).length - 1).toBe(11);
  });
});
