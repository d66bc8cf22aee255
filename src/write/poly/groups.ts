/** A TeX group that is still open where a cell ends. */
interface Group {
  /** What opens it again in the next cell. */
  opening: string;
  /** How many arguments of the same command follow, as the second does the first in `\alt<2>{…}{…}`. */
  following: number;
  earlier?: Group | undefined;
}

const BRACE = /\\[\s\S]|%.*|[{}]/g;
/** A command with the arguments that it has so far, up to the brace of its next one. */
const COMMAND = /\\[a-zA-Z]+\*?(?:\s?(?:<[^<>]*>|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}))*\s?$/;
const DECLARATIONS =
  /(?:\s*\\(?:color(?:<[^<>]*>)?(?:\[\w+\])?\{[^{}]*\}|boldmath|[a-z]*(?:series|shape|family)))*\$?/y;

/**
 * Each cell is a box of its own, so a group such as `\uncover<2->{…}` is closed at the end of each cell that it
 * spans, and opened again in the next. Groups that do not match are reported, and mended.
 */
export function balanceGroups(cells: string[], report: (fault: string) => void): string[] {
  const open: Group[] = [];
  const balanced = cells.map((cell) => {
    const reopened = open.map(({ opening }) => opening).join("");
    let closed: { group: Group; end: number } | undefined;
    const text = cell.replace(BRACE, (sign, index: number) => {
      if (sign === "{") open.push(openGroup(cell, index, closed?.end === index ? closed.group : undefined));
      if (sign !== "}") return sign.startsWith("%") ? `${sign}\n` : sign;
      const group = open.pop();
      if (!group) report("a } that closes nothing");
      closed = group && { group, end: index + 1 };
      return group ? sign : "";
    });
    return { text: reopened + text, open: open.toReversed() };
  });
  if (open.length > 0) report("a { that is never closed");
  const closing = ({ opening, following }: Group): string =>
    `${opening.endsWith("$") ? "$" : ""}}${"{}".repeat(following)}`;
  return balanced.map(({ text, open }) => text + open.map(closing).join(""));
}

function openGroup(cell: string, index: number, adjacent: Group | undefined): Group {
  const earlier = adjacent?.opening.match(/^\\(alt|temporal)\b/) ? adjacent : undefined;
  for (let group = earlier; group; group = group.earlier) group.following++;
  // A + in an overlay moves beamer's counter, which must happen only once.
  const command = (): string =>
    (COMMAND.exec(cell.slice(Math.max(0, index - 200), index))?.[0] ?? "").replace(/<[^<>]*>/, (spec) =>
      spec.replaceAll("+", "."),
    );
  DECLARATIONS.lastIndex = index + 1;
  const declarations = DECLARATIONS.exec(cell)?.[0] ?? "";
  const before = earlier ? `${earlier.opening}}` : command();
  return { opening: `${takesArgument(before) ? before : ""}{${declarations}`, following: 0, earlier };
}

/** A token's own TeX may come just before a bare group, and must not be repeated with it. */
const takesArgument = (command: string): boolean =>
  !/^\\(Varid|Conid|math(bf|rm|bin|rel)|lit[a-z]+|mbox)\{|^\\(q?quad|to|lambda|[lr]eftarrow)\s?$/.test(command);
