import { expect, test } from "vitest";
import { ENCODERS } from "../../src/node/render/formats.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun } from "../support/tools.ts";
import { bitmap, box, colour, filled, image, line, linear, scene, stroked } from "./scenes.ts";

const READERS = {
  gs: (file) => ["gs", "-q", "-dEPSCrop", "-r72", "-sDEVICE=png16m", "-o", "read.png", file],
  poppler: (file) => ["pdftoppm", "-r", "72", "-png", "-singlefile", file, "read"],
};

/** The red, green and blue that a reader shows in the middle of the scene. */
async function middleOf(picture, format, reader) {
  const dir = scratch({ [`a.${format}`]: await ENCODERS[format].encode([picture], { warn() {} }) });
  mustRun(READERS[reader](`a.${format}`), dir);
  const channels = [..."rgb"].map((channel) => `%[fx:p{60,45}.${channel}]`).join(" ");
  return mustRun(["convert", "read.png", "-format", channels, "info:"], dir).split(" ").map(Number);
}

const near = (...channels) => channels.map((value) => expect.closeTo(value, 1));

/** An ICC profile with sRGB's red and blue exchanged. */
function swappingProfile() {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  const fixed = (...values) => words(...values.map((value) => Math.round(value * 65536)));
  const tag = (type, ...data) => Buffer.concat([Buffer.from(type), words(0), ...data]);
  const white = fixed(0.9642, 1, 0.8249);
  const straight = tag("curv", words(0));
  const tags = Object.entries({
    wtpt: tag("XYZ ", white),
    rXYZ: tag("XYZ ", fixed(0.1431, 0.0606, 0.7141)),
    gXYZ: tag("XYZ ", fixed(0.3851, 0.7169, 0.0971)),
    bXYZ: tag("XYZ ", fixed(0.436, 0.2225, 0.0139)),
    rTRC: straight,
    gTRC: straight,
    bTRC: straight,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.flatMap(([name, { length }]) => {
    end += length;
    return [Buffer.from(name), words(end - length, length)];
  });
  const header = Buffer.alloc(128);
  words(end, 0, 0x02100000).copy(header);
  header.write("mntrRGB XYZ ", 12);
  header.write("acsp", 36);
  white.copy(header, 68);
  return Buffer.concat([header, words(tags.length), ...table, ...tags.map(([, data]) => data)]);
}

/** Red samples that mean blue. The profile is in two parts, the second first, and replaces the encoder's own. */
function photoWithProfile() {
  const plain = bitmap("jpeg", ["red", "red", "red", "red"]);
  const file = Buffer.from(Buffer.from(plain.bytes).toString("latin1").replace("ICC_PROFILE", "NOT_PROFILE"), "latin1");
  const profile = swappingProfile();
  const part = (number, data) =>
    Buffer.from([
      0xff,
      0xe2,
      (data.length + 16) >> 8,
      data.length + 16,
      ...Buffer.from("ICC_PROFILE\0"),
      number,
      2,
      ...data,
    ]);
  const parts = [part(2, profile.subarray(100)), part(1, profile.subarray(0, 100))];
  return { ...plain, bytes: Buffer.concat([file.subarray(0, 2), ...parts, file.subarray(2)]) };
}

describeWith(["gs", "pdftoppm", "convert"], "colours as readers show them", () => {
  const fading = linear([0, 0], [120, 0], [colour(1, 0, 0, 0), colour(0, 0, 1, 1)]);
  const paper = filled(box(0, 0, 120, 90), colour(1, 1, 1));

  test.each(Object.keys(READERS))("a translucent gradient over other paint, in %s", async (reader) => {
    for (const item of [filled(box(0, 0, 120, 90), fading), stroked(line(0, 45, 120, 45), fading)]) {
      expect(await middleOf(scene([paper, item]), "pdf", reader)).toEqual(near(0.75, 0.5, 0.75));
    }
  });

  test.each([
    ["pdf", "poppler"],
    ["pdf", "gs"],
    ["eps", "gs"],
  ])("a JPEG's profile is obeyed in %s, in %s", async (format, reader) => {
    const picture = scene([image(photoWithProfile(), [120, 0, 0, 90, 0, 0])]);
    expect(await middleOf(picture, format, reader)).toEqual(near(0, 0, 1));
  });
});
