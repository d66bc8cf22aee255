import { wcagContrast } from "culori";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contrast, mix } from "../../src/document/colours.ts";
import { LOOK_NAMES } from "../../src/document/looks/designs.ts";
import { TINT } from "../../src/document/looks/palette.ts";
import { emptyMetadata } from "../../src/document/metadata.ts";
import { deckPasses } from "../../src/document/passes.ts";
import { THEME, themeOf } from "../../src/document/theme.ts";
import { treeAfter } from "../support/tree.ts";

const ratio = (one, other) => wcagContrast(`#${one}`, `#${other}`);
const anyColour = fc.integer({ min: 0, max: 0xffffff }).map((n) => n.toString(16).padStart(6, "0").toUpperCase());
const anyLook = fc.constantFrom(...LOOK_NAMES);
const SEEDED = { seed: 1, numRuns: 400 };

function themeWith(settings) {
  const metadata = emptyMetadata();
  return themeOf({ ...metadata, settings: { ...metadata.settings, ...settings } });
}

async function read(yaml, body = "## A\na") {
  const { tree, file } = await treeAfter(deckPasses, `---\n${yaml}\n---\n\n${body}`);
  return { theme: themeOf(tree.data.metadata), tree, warnings: file.messages.map(({ reason }) => reason) };
}

/** The pairs of a text's colour and its ground that have too little contrast. */
function unreadable({ colours, code }, except = []) {
  const tints = ["accent", "alert", "example", "note", "warning", "important"];
  const pairs = [
    ...["ink", "heading", "muted", ...tints].map((name) => [name, colours[name], colours.paper]),
    ...tints.flatMap((name) => {
      const block = mix(colours[name], TINT, colours.card);
      return [
        [name, colours[name], block],
        [`ink in ${name}`, colours.ink, block],
      ];
    }),
    ["title", colours.title, colours.band],
    ["marked", colours.ink, colours.mark],
    ["stressed", code.ink, colours.stress],
    ...Object.entries({ ...code.tokens, code: { colour: code.ink } }).flatMap(([kind, { colour }]) =>
      [colours.panel, colours.inset].map((ground) => [kind, colour, ground]),
    ),
  ];
  return pairs.filter(([name, ink, ground]) => !except.includes(name) && ratio(ink, ground) < 4.5);
}

describe("contrast", () => {
  test("is WCAG's ratio", () => {
    fc.assert(
      fc.property(anyColour, anyColour, (a, b) => void expect(contrast(a, b)).toBeCloseTo(ratio(a, b), 6)),
      SEEDED,
    );
  });

  test.each(LOOK_NAMES)("is 4.5 for all text of the look %s", (look) => {
    const theme = themeWith({ look });
    const palettes = [theme.palette, theme.cover ?? [], theme.on(theme.standout)].flat();
    expect(palettes.flatMap((palette) => unreadable(palette))).toEqual([]);
  });

  test("is 4.5 on any ground, with any accent", () => {
    const holds = (look, ground, accent) => void expect(unreadable(themeWith({ look, accent }).on(ground))).toEqual([]);
    fc.assert(fc.property(anyLook, anyColour, fc.option(anyColour, { nil: undefined }), holds), SEEDED);
  });

  test("is 3 for any accent on its look's own ground, and 4.5 for the rest", () => {
    const holds = (look, accent) => {
      const { palette, cover } = themeWith({ look, accent });
      expect(ratio(palette.colours.accent, palette.colours.paper)).toBeGreaterThanOrEqual(3);
      expect([unreadable(palette, ["accent"]), cover ? unreadable(cover) : []].flat()).toEqual([]);
    };
    fc.assert(fc.property(anyLook, anyColour, holds), SEEDED);
  });
});

describe("the theme", () => {
  test("is the usual one if nothing is chosen", () => {
    expect(themeWith({}).palette.colours).toEqual(THEME);
  });

  test("keeps an accent that can be read, and fills with one that cannot", async () => {
    expect((await read("accent: red")).theme.palette.colours.accent).toBe("FF0000");
    const { colours } = (await read("accent: gold\nlook: banner")).theme.palette;
    expect([colours.band, colours.title]).toEqual(["FFD700", "000000"]);
  });

  test("keeps the author's style of code on any ground", async () => {
    const { theme } = await read("look: night\nhighlight-style: tango");
    expect([theme.palette.colours.panel, theme.on("000080").colours.inset]).toEqual(["F8F8F8", "F8F8F8"]);
  });

  test.each([
    ["theme: Madrid", "FFFFFF"],
    ["colortheme: albatross", "000080"],
    ["theme: metropolis\nthemeoptions: background=dark", "23373B"],
    ["header-includes: \\setbeamercolor{background canvas}{bg=black!80}", "333333"],
  ])("gives way to %j, and takes its ground", async (yaml, paper) => {
    const { theme, warnings } = await read(`look: night\n${yaml}`);
    expect([theme.palette.colours.paper, theme.design.hasProgress]).toEqual([paper, false]);
    expect(warnings).toEqual([expect.stringContaining("look has no effect beside your own beamer theme")]);
  });

  test.each([
    ["accent: #AA3355", "with its quotation marks"],
    ["accent: blurple", 'not "blurple"'],
    ["look: nite", "one of default, night, banner, book, poster"],
  ])("%j gets a warning", async (yaml, reason) => {
    expect((await read(yaml)).warnings).toEqual([expect.stringContaining(reason)]);
  });

  test("a frame's colour is laid over the look's, and a section's is for its page alone", async () => {
    const body = '# S {background-color=navy}\n\n## A\na\n\n## B {background-color="rgb(0 0 0 / 20%)"}\nb';
    const { tree } = await read("look: default", body);
    const papers = tree.children.map(({ data }) => data.ground.palette?.colours.paper);
    expect(papers).toEqual(["000080", undefined, "CCCCCC"]);
  });
});
