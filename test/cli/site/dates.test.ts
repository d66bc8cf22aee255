import { expect, test } from "vitest";
import { parseDate, showDate } from "../../../src/cli/site/dates.ts";

test.each([
  ["2024-03-01", "2024-03-01T00:00:00.000Z"],
  ["2024-3-1 9:30", "2024-03-01T09:30:00.000Z"],
  ["2024-03-01 23:30:05 -0500", "2024-03-02T04:30:05.000Z"],
  ["March 1st, 2024", "2024-03-01T00:00:00.000Z"],
  ["Friday 15 Nov 2024", "2024-11-15T00:00:00.000Z"],
  ["2023-02-29", undefined],
  ["2024-13-01", undefined],
  ["1/3/2024", undefined],
  ["soon", undefined],
])("%s", (text, instant) => expect(parseDate(text)?.instant.toISOString()).toBe(instant));

test("the day shown is the author's, in the site's language", () => {
  const date = parseDate("2024-03-01T23:30-05:00");
  expect([showDate(date), showDate(date, "de"), showDate(date, "not a tag")]).toEqual([
    "1 March 2024",
    "1. März 2024",
    "2024-03-01",
  ]);
});
