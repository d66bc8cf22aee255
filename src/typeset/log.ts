// Reads TeX's log for what an author has to know.
import { resolve } from "node:path";

/** Something that TeX, or one of its helpers, complains of. */
export interface Complaint {
  reason: string;
  isFatal?: boolean;
  /** The files that were open, innermost last, and the line in that one. */
  files: string[];
  line?: number | undefined;
  /** The line of the woven text that TeX last said that it had passed. */
  checkpoint?: number | undefined;
  /** What is written at the spot. TeX often names a later line, such as the last of a frame. */
  culprit?: string | undefined;
}

type Finding = Pick<Complaint, "reason" | "isFatal" | "line" | "culprit">;

/** These run to the next empty line, and quote text in which parentheses need not pair. */
const MESSAGE =
  /^((La|pdf)TeX|Package|Class|Module)\b.*(Warning|Info|warning)|^(Over|Under)full |^Missing character: |^No file /;
const CONTINUATION = /^\([\w@.-]+\) {2,}/;
/** How many points a box may stick out, since that much stays in the margin. */
const MARGINS = { deck: { wide: 28, high: 20 }, paper: { wide: 72, high: 50 } };

/** `inputs` are the files that TeX read, as absolute paths; it ran in `home`. */
export function complaintsIn(log: string, inputs: Set<string>, home: string): Complaint[] {
  const margins = /^Document Class: beamer/m.test(log) ? MARGINS.deck : MARGINS.paper;
  const lines = log.split(/\r?\n/);
  const complaints: Complaint[] = [];
  const open: (string | undefined)[] = [];
  let checkpoint: number | undefined;
  const add = (finding: Finding | undefined): unknown =>
    finding && complaints.push({ ...finding, checkpoint, files: open.filter((path) => path !== undefined) });
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    if (/^!( |pdfTeX error|LuaTeX error)/.test(line)) {
      add(errorIn(lines.slice(index, index + 200)));
      break;
    }
    if (/^lit-diagrams: line \d+$/.test(line)) checkpoint = Number(line.split(" ").at(-1));
    else if (MESSAGE.test(line)) {
      let message = line;
      const isBox = /^(Over|Under)full \\hbox/.test(line);
      while (lines[index + 1] && (isBox || CONTINUATION.test(lines[index + 1] as string)))
        message += ` ${(lines[++index] as string).replace(CONTINUATION, "")}`;
      add(warningIn(message, margins));
    } else followFiles(line, open, (name) => (inputs.has(resolve(home, name)) ? resolve(home, name) : undefined));
  }
  return complaints;
}

/** TeX writes `(name` when it opens a file, and `)` when it closes it. */
function followFiles(line: string, open: (string | undefined)[], pathOf: (name: string) => string | undefined): void {
  for (let at = 0; at < line.length; at++) {
    if (line[at] === ")") open.pop();
    if (line[at] !== "(") continue;
    const rest = line.slice(at + 1, at + 1000);
    const ends = Array.from(rest.matchAll(/\.\w+"?(?=[\s()[{<]|$)/g), (end) => end.index + end[0].length);
    const end = ends.find((each) => pathOf(rest.slice(0, each).replaceAll('"', "")));
    open.push(end === undefined ? undefined : pathOf(rest.slice(0, end).replaceAll('"', "")));
    at += end ?? 0;
  }
}

function errorIn([first = "", ...rest]: string[]): Finding {
  const more = rest.findIndex((line) => !CONTINUATION.test(line) && !/^ {10,}\S/.test(line));
  const parts = [
    first.replace(/^! ?/, ""),
    ...rest.slice(0, more).map((line) => line.replace(CONTINUATION, "").trim()),
  ];
  const error = parts.join(" ").replace(/\.\s*$/, "");
  const line = Number(/^l\.(\d+)/m.exec(rest.join("\n"))?.[1]) || undefined;
  // TeX shows what it has read up to the culprit, on the first line of context.
  const command = error.startsWith("Undefined control")
    ? /(\\(?:[a-zA-Z@]+|.)) ?$/.exec(rest[0] ?? "")?.[1]
    : undefined;
  const [, missing, ending] = /File `(.*?)(\.sty|\.cls|\.tex)?' not found/.exec(error) ?? [];
  const hint = command ? ` ${command}` : ending && ending !== ".tex" ? "; install the TeX package that has it" : "";
  const culprit = command ?? missing?.replace(/^beamer\w*?theme/, "") ?? /Environment (\S+) undefined/.exec(error)?.[1];
  return { reason: `TeX stopped here: ${error}${hint}`, isFatal: true, line, culprit };
}

function warningIn(message: string, margins: { wide: number; high: number }): Finding | undefined {
  const line = Number(/(?:on input line|at lines?) (\d+)/.exec(message)?.[1]) || undefined;
  const [, own] = /^Package lit-diagrams Warning: (.*) on input line/.exec(message) ?? [];
  if (own) return { reason: own, line };
  const [, kind, key] = /Warning: (Reference|Citation|Hyper reference) [`'](.*?)'.* undefined/.exec(message) ?? [];
  if (kind === "Citation") return { reason: `no bibliography has the work "${key}"`, line, culprit: key };
  if (kind) return { reason: `nothing has the label "${key}", so this reference is unresolved`, line, culprit: key };
  const [, label] = /Warning: Label `(.*)' multiply defined/.exec(message) ?? [];
  if (label) return { reason: `the label "${label}" is defined more than once`, culprit: `\\label{${label}}` };
  const [, chapter] = /^No file "?(.*?)"?\.tex"?\.$/.exec(message) ?? [];
  if (chapter) return { reason: `there is no file ${chapter}.tex, so it is left out`, culprit: `\\include{${chapter}` };
  const [, character, font] = /^Missing character: There is no (\S+) .*?in font \[?([^\]:!]*)/.exec(message) ?? [];
  if (character && font !== "nullfont")
    return { reason: `the font ${font} has no ${character}, so it is left out`, culprit: character };
  const [, excess = "", side] = /^Overfull \\[hv]box \(([\d.]+)pt too (wide|high)\)/.exec(message) ?? [];
  const [, float] = /Float too large for page by ([\d.]+)pt/.exec(message) ?? [];
  // A theme's head, foot and logo reach into the margins on purpose. A frame is measured before it is put out.
  const isContent = (side === "high" && margins === MARGINS.paper) || !message.includes("while \\output is active");
  const points = Math.round(Number(float ?? excess));
  if (!isContent || points <= margins[side === "wide" ? "wide" : "high"]) return undefined;
  return { reason: `this is ${points}pt too ${side === "wide" ? "wide" : "tall"}, and runs off the page`, line };
}
