import { join } from "./expand.ts";
import { textAt } from "./token.ts";

/** A TeX group that is still open where a cell ends. */
interface Group {
  /** What opens it again in the next cell. */
  opening: string;
  /** How many arguments of the same command follow, as the second does the first in `\alt<2>{…}{…}`. */
  following: number;
  earlier?: Group | undefined;
}

const DEEPEST = 32;
const ALTERNATIVES = /^\\(alt|temporal)\b/;
const BRACE = /\\[\s\S]|%.*|[{}]/g;
/** A command with the arguments that it has so far, up to the brace of its next one. */
const COMMAND = /\\[a-zA-Z]+\*?(?:\s?(?:<[^<>]*>|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}))*\s?$/;
const DECLARATIONS =
  /(?:\s*\\(?:color(?:<[^<>]*>)?(?:\[\w+\])?\{[^{}]*\}|boldmath|[a-z]*(?:series|shape|family)))*\$?/y;

/**
 * Each cell is a box of its own, so a group such as `\uncover<2->{…}` is closed at the end of each cell that it
 * spans, and opened again in the next. Groups that do not match are reported, and mended.
 */
export function balanceGroups(cells: string[][], warn: (reason: string) => void): string[] {
  const report = (fault: string): void => warn(`the TeX in this code, or in its formats, has ${fault}`);
  const open: Group[] = [];
  function follow(text: string): string {
    let closed: { group: Group; end: number } | undefined;
    return text.replace(BRACE, (sign, index: number) => {
      if (sign === "{") open.push(openGroup(text, index, closed?.end === index ? closed.group : undefined));
      if (sign !== "}") return sign.startsWith("%") ? `${sign}\n` : sign;
      const group = open.pop();
      if (!group) report("a } that closes nothing");
      closed = group && { group, end: index + 1 };
      return group ? sign : "";
    });
  }
  const balanced = cells.map((texts) => {
    const text = join([...open.map(({ opening }) => opening), ...texts.map(follow)]);
    const groups = open.toReversed();
    if (open.splice(DEEPEST).length > 0) report(`more than ${DEEPEST} groups open at once`);
    return { text, groups };
  });
  if (open.length > 0) report("a { that is never closed");
  return balanced.map(({ text, groups }) => text + groups.map(closing).join(""));
}

const closing = ({ opening, following }: Group): string =>
  `${opening.endsWith("$") ? "$" : ""}}${"{}".repeat(following)}`;

function openGroup(text: string, index: number, adjacent: Group | undefined): Group {
  const earlier =
    adjacent && adjacent.opening.length < 200 && ALTERNATIVES.test(adjacent.opening) ? adjacent : undefined;
  for (let group = earlier; group; group = group.earlier) group.following++;
  const command = earlier ? `${earlier.opening}}` : COMMAND.exec(text.slice(Math.max(0, index - 200), index))?.[0];
  // A + in an overlay moves beamer's counter, which must happen only once.
  const again = (command ?? "").replace(/<[^<>]*>/, (steps) => steps.replaceAll("+", "."));
  return { opening: `${again}{${textAt(DECLARATIONS, text, index + 1)}`, following: 0, earlier };
}
