// Only what changes the pages counts: beamer asks for another run every time.

/** Reads the file with this extension that TeX has written, or gives "" if there is none. */
export type Written = (extension: string) => string;

const LISTS = ["toc", "lof", "lot"];
const UNSETTLED = /There were undefined (references|citations)|Table widths have changed/;
const USES_PAGES_AHEAD = /\\insert(\w*navigation\w*|\w+(start|end)page|mainframenumber)/;
const NAVIGATING_THEME = /beameroutertheme(miniframes|smoothbars|sidebar|split)\.sty/;
/** A theme that does not come with beamer may do anything. */
const FOREIGN_THEME = /(?<![\\/]beamer[\\/])beamer(inner|outer)?theme\w+\.sty/;

/** What the next run will make its tables of contents, figures and tables from. */
export const listsOf = (written: Written): string => LISTS.map(written).join("\0");

/** `listsBefore` is `listsOf` from before the latest run. */
export function needsAnotherRun(tex: string, written: Written, listsBefore: string, runsSoFar: number): boolean {
  if (runsSoFar >= 3) return false;
  const log = written("log");
  const showsLists = /(No file |\().*document\.(toc|lof|lot)/.test(log);
  if (showsLists && listsOf(written) !== listsBefore) return true;
  if (runsSoFar > 1) return /Label\(s\) may have changed|Table widths have changed/.test(log);
  return (
    [UNSETTLED, NAVIGATING_THEME, FOREIGN_THEME].some((pattern) => pattern.test(log)) ||
    USES_PAGES_AHEAD.test(tex) ||
    written("aux").includes("\\pgfsyspdfmark") ||
    showsWrongTotal(tex, written)
  );
}

/** Our own decks say how many frames they expect to have. */
function showsWrongTotal(tex: string, written: Written): boolean {
  const totalIn = (text: string): string | undefined => /def ?\\inserttotalframenumber ?\{(\d+)\}/.exec(text)?.[1];
  const isShown = /(?<!\\def)\\inserttotalframenumber|\\setbeamertemplate\s*\{[^{}]*foot[^{}]*\}\s*\[/.test(tex);
  return (isShown || written("log").includes("beamerouterthemeinfolines")) && totalIn(tex) !== totalIn(written("nav"));
}
