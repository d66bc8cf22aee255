import { expect, test, vi } from "vitest";
import { startProgress } from "../../src/cli/progress.ts";

function shownAfter(milliseconds, isTTY) {
  vi.useFakeTimers();
  const written = [];
  const progress = startProgress({ isTTY, columns: 20, write: (text) => written.push(text) });
  progress.show("running a/long/path/talk.md:3");
  vi.advanceTimersByTime(milliseconds);
  progress.stop();
  vi.useRealTimers();
  return written;
}

test("a long build shows one line that fits the terminal, and clears it", () => {
  expect(shownAfter(1000, true)).toEqual(["\r\x1b[K1 s: running a/long\r", "\r\x1b[K"]);
});

test("a short build, or one that is not on a terminal, shows nothing", () => {
  expect([...shownAfter(900, true), ...shownAfter(5000, false)]).toEqual([]);
});
