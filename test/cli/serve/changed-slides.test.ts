import { expect, test } from "vitest";
import { changedSlides } from "../../../src/cli/serve/changed-slides.ts";

const slide = (body) => `<section class="lit-slide">${body}</section>`;
const deck = (head, ...bodies) => `${head}\n${bodies.map(slide).join("\n")}\nend`;

test.each([
  ["one slide", deck("", "a", "c"), [[1, slide("c")]]],
  ["the head", deck("x", "a", "b"), undefined],
  ["the number of slides", deck("", "a"), undefined],
  ["a slide with a script", deck("", "a", "<script></script>"), undefined],
  ["a slide with a section", deck("", "a", "<section></section>"), undefined],
])("a change to %s", (_, after, expected) => expect(changedSlides(deck("", "a", "b"), after)).toEqual(expected));
