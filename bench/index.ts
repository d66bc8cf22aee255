// `npm run bench [PART…]`: prints the tables of docs/performance.md.

import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { withScratchFolder } from "../src/node/scratch-folder.ts";
import { TYPST_PACKAGE } from "../src/typeset/typst/protocol.ts";
import { completionTimes, TYPED } from "./completion.ts";
import { ownDeck, peerDeck, polyDeck, typstDeck } from "./deck.ts";
import { TOO_LARGE } from "./limits.ts";
import { type Job, lit, median, projectFile, run, sideBySide, timeAndMemory } from "./measure.ts";
import { memoryOverRebuilds, saveToUpdateTimes } from "./preview.ts";

const ROUNDS = 21;
const BY_TYPST = ["--pdf-engine", "typst", "-o", "own.pdf"];
const PICTURES = {
  hilbert: "Hilbert curve of order 7, to SVG",
  sierpinski: "Sierpinski triangle of depth 9",
  grid: "100×100 grid of circles",
  fold: "2,000 squares folded with `beside`",
};

const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const seconds = (value: number): string => `${value.toFixed(2)} s`;
const times = (ratio: number): string => `${ratio.toFixed(1)}×`;

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map((_, index) => (index === 0 ? "---" : "--:")));
}

function race(title: string, peer: Job, ours: Job, dir: string): void {
  const [theirs = 0, own = 0] = sideBySide([peer, ours], dir, ROUNDS);
  row(title, seconds(theirs), seconds(own), times(theirs / own));
}

function pictures(dir: string): void {
  run(["ghc", "-O2", "-outputdir", "objects", "-o", "peer", projectFile("bench/peers/Pictures.hs")], dir);
  heading("Picture", "Haskell diagrams", "lit-diagrams", "Faster by");
  for (const [name, title] of Object.entries(PICTURES)) {
    const ours = lit("run", projectFile(`bench/pictures/${name}.ts`), "-o", "own.svg", "-w", "1000");
    race(title, [[join(dir, "peer"), name]], [ours], dir);
  }
}

function plots(dir: string): void {
  heading("A plot of 100,000 points, to SVG", "Time");
  for (const mark of ["dots", "line", "histogram", "heat"]) {
    const command = lit("run", projectFile("bench/pictures/plots.ts"), "-S", mark, "-o", "own.svg", "-w", "1000");
    row(`\`plot.${mark}\``, seconds(sideBySide([[command]], dir, 3)[0] ?? 0));
  }
}

function decks(dir: string): void {
  writeFileSync(join(dir, "own.md"), ownDeck(20));
  writeFileSync(join(dir, "peer.md"), peerDeck(20));
  const peer = [
    ["runghc", projectFile("bench/peers/Figures.hs")],
    "pandoc -s -t beamer peer.md -o peer.tex".split(" "),
  ];
  heading("Deck of 20 frames", "runghc and pandoc", "lit-diagrams", "Faster by");
  race("To `.tex`", peer, [lit("own.md", "-o", "own.tex")], dir);
  const toPdf = [...peer, ["pdflatex", "-interaction=batchmode", "peer.tex"]];
  race("To PDF", toPdf, [lit("own.md", "-o", "own.pdf")], dir);
  race("To PDF, ours by Typst", toPdf, [lit("own.md", ...BY_TYPST)], dir);
}

function typst(dir: string): void {
  writeFileSync(join(dir, "own.md"), ownDeck(20));
  writeFileSync(join(dir, "peer.typ"), typstDeck(20));
  const compile = `const { NodeCompiler } = require(process.argv[1]);
    fs.writeFileSync("peer.pdf", NodeCompiler.create().pdf({ mainFilePath: "peer.typ" }));`;
  const peer = [process.execPath, "-e", compile, projectFile(`node_modules/${TYPST_PACKAGE}`)];
  heading("Deck of 20 frames", "Written in Typst", "lit-diagrams", "Faster by");
  race("To PDF", [peer], [lit("own.md", ...BY_TYPST)], dir);
}

function poly(dir: string): void {
  writeFileSync(join(dir, "talk.lhs"), polyDeck(200));
  const [theirs = 0, own = 0] = sideBySide(
    [[["lhs2TeX", "talk.lhs", "-o", "peer.tex"]], [lit("talk.lhs", "-o", "own.tex")]],
    dir,
    ROUNDS,
  );
  heading("Poly", "lhs2TeX", "lit-diagrams", "Multiple");
  row("200 frames, to `.tex`", seconds(theirs), seconds(own), times(own / theirs));
}

function start(dir: string): void {
  const jobs = [[[process.execPath, "-e", ""]], [lit(projectFile("examples/talk.md"), "-o", "talk.tex")]];
  const [bare = 0, talk = 0] = sideBySide(jobs, dir, ROUNDS);
  heading("Cold start", "Bare Node", "lit-diagrams", "Multiple");
  row(
    "The example talk, to `.tex`",
    `${Math.round(bare * 1000)} ms`,
    `${Math.round(talk * 1000)} ms`,
    times(talk / bare),
  );
}

function scaling(dir: string): void {
  const picture = (name: string) => (count: number) =>
    lit("run", projectFile("bench/pictures/scaling.ts"), name, `${count}`);
  const deck =
    (...output: string[]) =>
    (count: number): string[] => {
      writeFileSync(join(dir, "deck.md"), ownDeck(count));
      return lit("deck.md", ...output);
    };
  const cases = [
    ["frames", 200, deck("-o", "deck.tex")],
    ["frames, to PDF by Typst", 20, deck(...BY_TYPST)],
    ["frames, to PDF by Typst", 200, deck(...BY_TYPST)],
    ["shapes", 100_000, picture("shapes")],
    ["named nodes joined by arrows", 1000, picture("arrows")],
    ["segments in a trail", 100_000, picture("trail")],
  ] as const;
  heading("Ten times the size", "Time", "Growth", "Memory", "Growth");
  for (const [what, count, command] of cases) {
    const small = timeAndMemory(command(count), dir);
    const large = timeAndMemory(command(10 * count), dir);
    row(
      `${count.toLocaleString("en")} → ${(10 * count).toLocaleString("en")} ${what}`,
      `${small.seconds.toFixed(2)} → ${seconds(large.seconds)}`,
      times(large.seconds / small.seconds),
      `${Math.round(small.megabytes)} → ${Math.round(large.megabytes)} MB`,
      times(large.megabytes / small.megabytes),
    );
  }
}

function limits(dir: string): void {
  heading("Past a limit", "Refused after");
  for (const [title, document] of Object.entries(TOO_LARGE)) {
    writeFileSync(join(dir, "large.md"), document);
    const refused = ["sh", "-c", '"$@" 2>&1 | grep -qE "limit|at most|too much|more than"', "sh", ...lit("large.md")];
    row(title, seconds(sideBySide([[refused]], dir, 3)[0] ?? 0));
  }
}

async function preview(): Promise<void> {
  heading("Preview of the example talk", "Measured");
  for (const edit of ["prose", "code"] as const) {
    const updates = await saveToUpdateTimes(process.env.CHROMIUM ?? "/usr/bin/chromium", edit);
    row(
      `From saving a change of ${edit} to the updated page: median, slowest`,
      `${median(updates)} ms, ${Math.max(...updates)} ms`,
    );
  }
  const samples = await memoryOverRebuilds();
  for (const sample of [samples[0], samples.at(-1)]) {
    if (!sample) continue;
    const memory = `${Math.round(sample.heapMegabytes)} MB, ${Math.round(sample.residentMegabytes)} MB`;
    row(`Heap and resident memory after ${sample.rebuilds} rebuilds`, memory);
  }
}

async function completion(): Promise<void> {
  heading("Completion in the example talk", "First, with start-up", "After an edit: median, slowest");
  for (const [what, typed] of Object.entries(TYPED)) {
    const { first, warm } = await completionTimes(typed);
    row(`Of ${what}`, `${first} ms`, `${median(warm)} ms, ${Math.max(...warm)} ms`);
  }
}

const PARTS: Record<string, (dir: string) => void | Promise<void>> = {
  pictures,
  plots,
  decks,
  typst,
  poly,
  start,
  scaling,
  limits,
  preview,
  completion,
};

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
await withScratchFolder(async (scratch) => {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) throw new Error(`the parts are ${Object.keys(PARTS).join(", ")}`);
    mkdirSync(join(scratch, name));
    await part(join(scratch, name));
  }
});
