import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { ENCODERS } from "../../src/node/render/formats.ts";
import { writeAtomically } from "../../src/node/write-atomically.ts";
import { scratch } from "./scratch.ts";
import { compileTex } from "./tex.ts";
import { mustRun } from "./tools.ts";

/** What `disagreements` runs. Each format is read back by a program that shares no code with its backend. */
export const PICTURE_TOOLS = ["rsvg-convert", "pdftoppm", "pdftotext", "pdflatex", "gs", "convert"];
export const EVERY_FORMAT = ["svg", "pdf", "tex", "eps", "ps", "jpg", "webp", "tiff", "bmp", "gif"];

/** Vector formats are drawn this much larger and then averaged, which evens out the readers' antialiasing. */
const ZOOM = 4;
const RESOLUTION = `${72 * ZOOM}`;
/** Pictures are compared by the mean colour of squares of this many units. */
const CELL = 3;

const pages = (dir, file) => mustRun(["pdftoppm", "-r", RESOLUTION, "-png", file, "read"], dir);
const ghostscript = ["gs", "-q", "-dEPSCrop", `-r${2 * RESOLUTION}`, "-dDownScaleFactor=2", "-sDEVICE=png16m", "-o"];

/** Each turns `file` into PNGs whose names start with `to`, or with "read" where a file has pages. */
const READERS = {
  svg: (dir, file, to) => mustRun(["rsvg-convert", "-z", `${ZOOM}`, "-o", `${to}.png`, file], dir),
  pdf: pages,
  tex: (dir, file, _, engine) => {
    const name = file.replace(/\.tex$/, "");
    compileTex(dir, name, engine);
    pages(dir, `${name}.pdf`);
  },
  eps: (dir, file, to) => mustRun([...ghostscript, `${to}.png`, file], dir),
  ps: (dir, file) => mustRun([...ghostscript, "read-%04d.png", file], dir),
};
const readBitmap = (dir, file, to) => mustRun(["convert", file, `${to}.png`], dir);

/** Writes the scenes in one format, and gives each one as a PNG again. */
export async function throughFormat(scenes, format, { dir = scratch(), engine = "pdflatex" } = {}) {
  const { hasPages, encode } = ENCODERS[format];
  let saved = 0;
  const savePdf = (bytes) => {
    writeAtomically(join(dir, `beside${++saved}.pdf`), bytes);
    return `beside${saved}.pdf`;
  };
  // The frames of a GIF share one size, which these scenes need not.
  const files = hasPages && format !== "gif" ? [scenes] : scenes.map((scene) => [scene]);
  for (const [i, content] of files.entries()) {
    writeAtomically(join(dir, `${i}.${format}`), await encode(content, { delay: 100, savePdf, warn() {} }));
    (READERS[format] ?? readBitmap)(dir, `${i}.${format}`, `read-${String(i).padStart(4, "0")}`, engine);
  }
  const names = readdirSync(dir).filter((name) => name.startsWith("read-"));
  return names.sort().map((name) => readFileSync(join(dir, name)));
}

/** The share of the canvas over which two PNGs of one scene clearly differ, on white. */
export async function difference(scene, pngs) {
  const [columns, rows] = [scene.width, scene.height].map((side) => Math.max(1, Math.round(side / CELL)));
  const [a, b] = await Promise.all(pngs.map((png) => meanColours(png, columns, rows)));
  let differing = 0;
  for (let i = 0; i < a.length; i += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a[i + channel] - b[i + channel]) > 48)) differing++;
  }
  return differing / (columns * rows);
}

async function meanColours(png, columns, rows) {
  const fine = 4 * CELL;
  const context = createCanvas(columns * fine, rows * fine).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, columns * fine, rows * fine);
  context.drawImage(await loadImage(png), 0, 0, columns * fine, rows * fine);
  const { data } = context.getImageData(0, 0, columns * fine, rows * fine);
  const means = new Float32Array(4 * columns * rows);
  for (let y = 0, at = 0; y < rows * fine; y++) {
    for (let x = 0; x < columns * fine; x++, at += 4) {
      const cell = 4 * (Math.floor(y / fine) * columns + Math.floor(x / fine));
      for (let channel = 0; channel < 3; channel++) means[cell + channel] += data[at + channel] / fine ** 2;
    }
  }
  return means;
}

/**
 * Draws a record of scenes in `format` and as PNG, and lists those that differ over more than `tolerance` of the
 * canvas or have another shape. Call it inside a test, under `describeWith(PICTURE_TOOLS, …)`.
 */
export async function disagreements(namedScenes, format, { tolerance = 0.005, ...options } = {}) {
  const scenes = Object.values(namedScenes);
  const pngs = await throughFormat(scenes, format, options);
  if (pngs.length !== scenes.length) return [`${pngs.length} pictures came back, not ${scenes.length}`];
  const faults = [];
  for (const [i, [name, scene]] of Object.entries(namedScenes).entries()) {
    const { width, height } = await loadImage(pngs[i]);
    const zoom = format in READERS ? ZOOM : 1;
    const share = await difference(scene, [await ENCODERS.png.encode([scene], {}), pngs[i]]);
    if (Math.hypot(width / zoom - scene.width, height / zoom - scene.height) > 1.5) {
      faults.push(`${name}: is ${width / zoom} by ${height / zoom}`);
    } else if (share > tolerance) faults.push(`${name}: ${(100 * share).toFixed(2)}% differs`);
  }
  return faults;
}
