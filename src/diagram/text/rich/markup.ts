/** A stretch of a rich text in one style. */
export interface Span {
  readonly text: string;
  readonly kind: "words" | "code" | "maths";
  readonly bold: boolean;
  readonly italic: boolean;
}

// As in pandoc's Markdown, no space stands just inside a dollar sign and no digit follows the last, so prices are safe.
const TOKEN = /\\([\\*$`])|`([^`]+)`|\$(?!\s)((?:\\.|[^\\$])+)(?<!\s)\$(?!\d)|(\*{1,3})|[^\\*$`]+|./gs;

/** Reads `*emphasis*`, `**bold**`, `` `code` `` and `$maths$` in one line. A mark that nothing closes stands for itself. */
export function spansOf(line: string): Span[] {
  const spans: { -readonly [Key in keyof Span]: Span[Key] }[] = [];
  /** Runs of stars that wait for their ends, each with what is left of it. */
  const open: number[] = [];
  const add = (text: string, kind: Span["kind"] = "words"): void =>
    void spans.push({ text, kind, bold: false, italic: false });

  const close = (stars: string): string => {
    let left = stars;
    for (let index = open.at(-1); index !== undefined && left; index = open.at(-1)) {
      const opener = spans[index]!;
      const taken = Math.min(2, opener.text.length, left.length);
      for (const span of spans.slice(index + 1)) span[taken === 2 ? "bold" : "italic"] = true;
      [opener.text, left] = [opener.text.slice(taken), left.slice(taken)];
      if (!opener.text) open.pop();
    }
    return left;
  };

  for (const { 0: written, 1: escaped, 2: code, 3: maths, 4: stars, index } of line.matchAll(TOKEN)) {
    if (code) add(code, "code");
    else if (maths) add(maths, "maths");
    else if (!stars) add(escaped ?? written);
    else {
      const [before = " ", after = " "] = [line[index - 1], line[index + stars.length]];
      const left = /\S/.test(before) ? close(stars) : stars;
      if (left && /\S/.test(after)) open.push(spans.length);
      add(left);
    }
  }
  return joinAlike(spans.filter(({ text }) => text !== ""));
}

function joinAlike(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const isAlike =
      span.kind === "words" && last?.kind === "words" && last.bold === span.bold && last.italic === span.italic;
    if (isAlike) joined[joined.length - 1] = { ...last, text: last.text + span.text };
    else joined.push(span);
  }
  return joined;
}
