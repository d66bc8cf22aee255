import { expect, test } from "vitest";
import { memo } from "../../src/scene/memo.ts";

test("the first keys are worked out once, and those past the bound each time", () => {
  const made = [];
  const upper = memo(2, (key) => {
    made.push(key);
    return key === "b" ? undefined : key.toUpperCase();
  });
  expect([..."abcabc"].map((key) => upper(key))).toEqual(["A", undefined, "C", "A", undefined, "C"]);
  expect(made.join("")).toBe("abcc");
});
