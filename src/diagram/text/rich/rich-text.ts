import { refuse } from "../../../geometry/arguments.ts";
import { faceStack } from "../fonts/font.ts";
import { setMath } from "../math/set-math.ts";
import { type Passage, type SetLine, setWords, splitLines, type TextSettings } from "../set-text.ts";
import { type Text, textOf } from "../text.ts";
import { type Span, spansOf } from "./markup.ts";

const LONGEST = 10_000;
/** A letter holds a formula's place, so that lines break round it as they do round a word. */
const STAND_IN = "x";

/**
 * Words with `*emphasis*`, `**bold**`, `` `code` `` and `$maths$`, as in `richText("*Area* $\\pi r^2$")`. Otherwise it
 * is like `text`, and wraps like it. A backslash keeps `*`, `$` or a backtick as it is.
 */
export function richText(markup: string): Text {
  if (typeof markup !== "string") refuse("richText", "a string", markup);
  if (markup.length > LONGEST) refuse("richText", `at most ${LONGEST} characters`, markup.length);
  // What JavaScript makes of \rho would be taken for the end of a line.
  if (/\$[^$\n]*\r[a-z]/.test(markup)) throw new Error("richText: write each backslash twice, or use String.raw");
  const lines = splitLines(markup).map(spansOf);
  // Setting the formulas now puts an error in one on the author's line.
  for (const { kind, text } of lines.flat()) if (kind === "maths") setMath(text, "richText", markup);
  return textOf(markup.length, [0.5, 0.5], (settings) => lines.map((spans) => passageOf(spans, settings)));
}

function passageOf(spans: Span[], settings: TextSettings): Passage {
  const texts = spans.map(({ kind, text }) => (kind === "maths" ? STAND_IN : text.replaceAll("\t", " ")));
  const set = (piece: string, start: number): SetLine => {
    let end = -start;
    const parts = spans.flatMap((span, index) => {
      const from = end;
      end += texts[index]!.length;
      const words = piece.slice(Math.max(0, from), Math.max(0, end));
      return words ? setSpan(span, words, settings) : [];
    });
    return parts.reduce(follow, { text: "", runs: [], width: 0, above: 0, below: 0 });
  };
  return { text: texts.join(""), set };
}

function setSpan({ kind, text, bold, italic }: Span, words: string, settings: TextSettings): SetLine {
  if (kind === "maths") {
    const { runs, box } = setMath(text);
    return { text: `$${text}$`, runs, width: box.right, above: box.top, below: -box.bottom };
  }
  // Emphasis in italic text is upright.
  const stack = faceStack(kind === "code" ? "mono" : settings.font, bold || settings.bold, italic !== settings.italic);
  return setWords(words, stack);
}

const follow = (line: SetLine, next: SetLine): SetLine => ({
  text: line.text + next.text,
  runs: [...line.runs, ...next.runs.map((run) => ({ ...run, x: run.x + line.width }))],
  width: line.width + next.width,
  above: Math.max(line.above, next.above),
  below: Math.max(line.below, next.below),
});
