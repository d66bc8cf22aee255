import { expect, test } from "vitest";
import { baselineText, circle, fromOffsets, square, textAlong } from "../../../src/index.ts";
import { expectNear } from "../../diagram/near.ts";
import { wordsOf } from "../drawn.ts";

test("on a straight line, letters stand where text puts them", () => {
  const letters = wordsOf(textAlong("AV o", fromOffsets([[20, 0]]), { align: "left", offset: 0 }));
  expect(letters.map(({ text }) => text)).toEqual(["A", "V", "o"]);
  expectNear([letters[0].at, letters[2].at], [0, 0, baselineText("AV o").width - baselineText("o").width, 0], 1e-3);
});

test.each([circle(3), circle(3).path.reverse(), square(6)])("words stand upright on top of a loop: %#", (loop) => {
  const [letter] = wordsOf(textAlong("o", loop));
  expectNear([letter.at, letter.way], [-baselineText("o").width / 2, 3.3, 1, 0], 0.05);
});

test("with a place given, words follow the loop's own way", () => {
  expectNear(wordsOf(textAlong("o", circle(3), { at: 0.75 }))[0].at.y, -2.7, 0.05);
});

test("what cannot be set is refused", () => {
  expect(() => textAlong("far too long", fromOffsets([[1, 0]]))).toThrow("give a smaller fontSize");
  expect(() => textAlong("سلام", circle(9))).toThrow("left to right");
});
