// Pandoc's flags, so that replacing the word `pandoc` in a Makefile is enough.
import type { Key } from "../../document/settings/keys.ts";

export interface PandocFlag {
  /** Whether a value follows. A switch may still have one after `=`, as `--toc=false` and `--mathjax=URL` do. */
  takesValue: boolean;
  short?: string | undefined;
  /** The key that it sets, and for a switch the value, which is otherwise true. */
  key?: Key;
  value?: string;
  /** Each use adds to a list. */
  repeats?: boolean;
  /** It has no effect here, and this says why. */
  idle?: string;
}

const sets = (key: Key, short?: string): PandocFlag => ({ takesValue: true, key, short });
const adds = (key: Key, short?: string): PandocFlag => ({ takesValue: true, key, short, repeats: true });
const turnsOn = (key: Key, short?: string, value?: string): PandocFlag => ({ takesValue: false, key, short, value });
const valued = (short?: string): PandocFlag => ({ takesValue: true, short });
const bare = (short?: string): PandocFlag => ({ takesValue: false, short });
const all = (names: string, flag: PandocFlag): Record<string, PandocFlag> =>
  Object.fromEntries(names.split(" ").map((name) => [name, flag]));

export const PANDOC_FLAGS: Record<string, PandocFlag> = {
  "slide-level": sets("slide-level"),
  incremental: turnsOn("incremental", "i"),
  ...all("toc table-of-contents", turnsOn("toc")),
  "toc-depth": sets("toc-depth"),
  "number-sections": turnsOn("numbersections", "N"),
  "shift-heading-level-by": sets("shift-heading-level-by"),
  "top-level-division": sets("top-level-division"),
  chapters: turnsOn("top-level-division", undefined, "chapter"),
  ...all("lof list-of-figures", turnsOn("lof")),
  ...all("lot list-of-tables", turnsOn("lot")),
  "include-in-header": adds("include-in-header", "H"),
  "include-before-body": adds("include-before-body", "B"),
  "include-after-body": adds("include-after-body", "A"),
  template: sets("template"),
  css: adds("css", "c"),
  "resource-path": adds("resource-path"),
  "default-image-extension": sets("default-image-extension"),
  ...all("highlight-style syntax-highlighting", sets("highlight-style")),
  "no-highlight": turnsOn("highlight-style", undefined, "none"),
  listings: turnsOn("listings"),
  bibliography: adds("bibliography"),
  csl: sets("csl"),
  citeproc: turnsOn("cite-method", "C", "citeproc"),
  natbib: turnsOn("cite-method", undefined, "natbib"),
  biblatex: turnsOn("cite-method", undefined, "biblatex"),

  // `given.ts` and the weave command act on these.
  variable: valued("V"),
  metadata: valued("M"),
  defaults: valued("d"),
  filter: valued("F"),
  "lua-filter": valued("L"),
  ...all("metadata-file data-dir pdf-engine-opt latex-engine-opt base-header-level", valued()),
  quiet: bare(),

  // What these ask for is so already, or makes no difference to the pages.
  standalone: bare(),
  smart: bare("S"),
  "preserve-tabs": bare("p"),
  ...all(
    "self-contained embed-resources mathjax mathml katex webtex gladtex section-divs html-q-tags ascii atx-headers " +
      "reference-links strip-comments strip-empty-paragraphs verbose trace no-check-certificate normalize no-tex-ligatures no-wrap",
    bare(),
  ),
  ...all(
    "wrap columns eol markdown-headings reference-location email-obfuscation track-changes request-header abbreviations",
    valued(),
  ),

  "citation-abbreviations": { ...valued(), idle: "give the short title in the work's container-title-short" },
  "syntax-definition": { ...valued(), idle: "code is coloured by the grammars of highlight.js" },
  dpi: { ...valued(), idle: "a pixel is 1/96 inch, and an image with no size shrinks to fit" },
  "tab-stop": { ...valued(), idle: "a tab stop is 4 columns" },
  "file-scope": { ...bare(), idle: "files are read one by one anyway, and share their labels" },
  sandbox: { ...bare(), idle: "the document can read files; --no-exec only keeps its code from running" },
  "title-prefix": { ...valued("T"), idle: "give the whole title with -M pagetitle=" },
  "indented-code-classes": { ...valued(), idle: "name the language on a fence" },
  ...all("number-offset id-prefix extract-media log reference-doc", { ...valued(), idle: "it is not supported" }),
};

/** Pandoc's other names for flags of ours. */
export const OTHER_NAMES: Record<string, string> = {
  read: "from",
  write: "to",
  "latex-engine": "pdf-engine",
  "fail-if-warnings": "fail-on-warning",
};
export const OTHER_LETTERS: Record<string, string> = { r: "from", w: "to", v: "version" };
