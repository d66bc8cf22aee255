import { matchAt } from "../attributes.ts";
import { interim } from "../nodes.ts";
import { type Command, readCommand } from "../tex/scan.ts";
import type { BlockRule, Lines } from "./block.ts";
import type { InlineRule } from "./inline.ts";
import { isMathsLine } from "./maths.ts";
import { text as textNode } from "./tokens.ts";

/** A drive, `.`, `..`, `~` or `%VARIABLE%`: what starts a Windows path. */
const PATH_ROOT = /(?:^|[\s("'*_])(?:[A-Za-z]:|\.\.?|~|%\w+%)$/;
/** The rest of a path. A folder's name can have spaces, if more of the path follows. */
const restOfPath = (): RegExp =>
  /(?:\\(?:[\p{L}\p{N}_$][\p{L}\p{N}_$.()-]*(?: [\p{Lu}(][\p{L}\p{N}_.()-]*)+(?=\\)|[^\s\\{}*`"<>|[\]]*))+/uy;
const SHARE = /\\\\[\w.$-]+\\/y;
/** Alone on a line these are blocks, so that an image or a table under them is a block too. */
const DECLARATION =
  /^(tiny|(script|footnote|normal)size|small|large|Large|LARGE|[hH]uge|centering|ragged(right|left)|vfill|vspace|(small|med|big)skip|(new|clear)page|(frame|page)break|(re)?newcommand|providecommand|DeclareMathOperator|def)$/;

export const windowsPath: InlineRule = {
  openings: ["\\"],
  match(text, start) {
    if (!matchAt(SHARE, text, start) && !PATH_ROOT.test(text.slice(Math.max(0, start - 40), start))) return undefined;
    const path = matchAt(restOfPath(), text, start)?.[0] ?? "";
    const end = start + path.length;
    // `A:\textbf{b}` is TeX, `a:\*` an escape, and a last backslash breaks the line.
    const isOther = text[end] === "{" || (path === "\\" && text[end] !== " " && end < text.length);
    // After a drive, doubled backslashes are escapes.
    const isEscaped = path.startsWith("\\\\") && text[start - 1] === ":";
    return isOther ? undefined : { end, node: textNode(isEscaped ? path.replaceAll("\\\\", "\\") : path) };
  },
};

export const texCommand: InlineRule = {
  openings: ["\\"],
  match(text, start) {
    const command = readCommand(text, start);
    if (!command) return undefined;
    const { name, end } = command;
    const isPathLike = /^(\\[a-z]|\.[a-z])/i.test(text.slice(end, end + 2));
    const isBare = end === start + name.length + 1;
    const inWord = /[\p{L}\p{N}]/u.test(text.charAt(start - 1)) && (isBare || (isPathLike && text[end - 1] !== "}"));
    return { end, node: interim({ type: "texCommand", name, value: text.slice(start, end), inWord }) };
  },
};

/** An environment, or a command whose arguments take several lines, where either ends a line. */
export const texBlock: BlockRule = {
  openings: ["\\"],
  match(lines) {
    const found = isMathsLine(lines) ? undefined : readWholeCommand(lines);
    if (!found) return undefined;
    const { command, source } = found;
    const value = source.slice(0, command.end);
    const lineCount = value.split("\n").length;
    if (!/^[ \t]*(%|\n|$)/.test(source.slice(command.end))) return undefined;
    const isEnvironment = command.name === "begin";
    const isBlock = isEnvironment || /\n\s*(\n|[-+*#>] |\d+\. )/.test(value);
    if (!isBlock && (lines.interrupting || !DECLARATION.test(command.name))) return undefined;
    return { lineCount, build: () => ({ type: "rawBlock", format: "tex", value }) };
  },
};

/** Takes twice as many lines each time, until the command is closed. */
function readWholeCommand(lines: Lines): { command: Command; source: string } | undefined {
  let source = lines.first.text.trimStart();
  for (let count = 1; ; ) {
    const command = readCommand(source, 0);
    if (!command) return undefined;
    if (!command.isOpen) return { command, source };
    if (!lines.at(count)) return undefined;
    for (const limit = count * 2; count < limit && lines.at(count); count++) source += `\n${lines.at(count)?.text}`;
  }
}
