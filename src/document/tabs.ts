/** With spaces up to the next multiple of `stop` columns in place of each tab. */
export const expandTabs = (line: string, stop = 4): string =>
  line.split("\t").reduce((done, next) => done + " ".repeat(stop - (done.length % stop)) + next);

export const indentOf = (line: string): number => expandTabs(/^[ \t]*/.exec(line)?.[0] ?? "").length;
