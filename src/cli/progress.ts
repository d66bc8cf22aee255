const QUIET_MS = 1000;
const REDRAW_MS = 200;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  show(text: string): void;
  stop(): void;
}

/** One line on a terminal that says what a long build is doing. A short build shows nothing. */
export function startProgress(stream: NodeJS.WriteStream = process.stderr): Progress {
  if (!stream.isTTY) return { show() {}, stop() {} };
  const started = Date.now();
  let latest = "reading";
  let isShown = false;
  const timer = setInterval(() => {
    const elapsed = Date.now() - started;
    if (elapsed < QUIET_MS) return;
    isShown = true;
    // The cursor goes back to the start, so that the program's own prints overwrite the line.
    stream.write(`${CLEAR_LINE}${`${Math.floor(elapsed / 1000)} s: ${latest}`.slice(0, (stream.columns || 80) - 1)}\r`);
  }, REDRAW_MS).unref();
  return {
    show(text) {
      latest = text;
    },
    stop() {
      clearInterval(timer);
      if (isShown) stream.write(CLEAR_LINE);
    },
  };
}
