// Every key of the front matter that means something here. Warnings and the manual's reference come from this table.
import { LOOK_NAMES } from "../looks/designs.ts";
import { DECKS, DECKS_WITHOUT_TEX, EVERY_FORMAT, type Format, PDF, TEX, TYPST, WEB } from "./formats.ts";
import {
  cssColour,
  data,
  flag,
  includedFiles,
  list,
  oneOf,
  parsed,
  prose,
  snippets,
  text,
  type ValueType,
  wholeNumber,
} from "./value-types.ts";

export interface KeyRow<Value> {
  type: ValueType<Value>;
  /** The formats that honour it. */
  formats: readonly Format[];
  help: string;
  aliases?: string[];
  /** The key whose values this one's are put after. */
  addsTo?: "header-includes" | "include-before" | "include-after";
  /** Documents use this word for their own data too, so it counts only under `format:` or on the command line. */
  mustBeAimed?: boolean;
  /** A wrong value is an error, not a warning. */
  isStrict?: boolean;
}

const key = <Value>(
  type: ValueType<Value>,
  formats: readonly Format[],
  help: string,
  more: Partial<KeyRow<Value>> = {},
): KeyRow<Value> => ({ type, formats, help, ...more });

const ALL = EVERY_FORMAT;
const TYPESET = [...PDF, ...WEB];
const PDF_DECKS = ["beamer", "typst-slides"] as const;
const ON_PAPER = ["latex", "typst"] as const;
const BEAMER = ["beamer"] as const;
const LATEX = ["latex"] as const;
const PAGE = ["html"] as const;

const ratio = parsed("a ratio such as 169 or 16:9", (written) => /^\d{2,6}$/.exec(written.replace(/\D/g, ""))?.[0]);
const points = parsed("a size such as 11pt", (written) => Number(/^([\d.]+)\s*(pt)?$/.exec(written)?.[1]) || undefined);
const transition = oneOf("none", "fade", "slide", "convex", "concave", "zoom", "default", "linear");
const colour: ValueType<string | undefined> = { ...text, name: "colour" };

const TITLE = {
  title: key(prose, ALL, "The title"),
  subtitle: key(prose, ALL, "A line under the title"),
  author: key(prose, ALL, "One or more names, each as text or with `name` and `affiliation`", { aliases: ["authors"] }),
  institute: key(prose, ALL, "Where the authors work", { aliases: ["institutes"] }),
  date: key(prose, ALL, "The date"),
  abstract: key(prose, [...ON_PAPER, "markdown", ...WEB], "A summary under the title"),
  thanks: key(text, PDF, "A footnote on the title"),
  shorttitle: key(text, BEAMER, "The title in a theme's head or foot", { aliases: ["short-title"] }),
  shortauthor: key(text, BEAMER, "The authors there", { aliases: ["short-author"] }),
  shortinstitute: key(text, BEAMER, "The institute there", { aliases: ["short-institute"] }),
  shortdate: key(text, BEAMER, "The date there", { aliases: ["short-date"] }),
  pagetitle: key(text, WEB, "The title of the browser's tab"),
  subject: key(text, PDF, "The subject in the PDF's properties"),
  keywords: key(list, TYPESET, "Keywords in the PDF's properties, or in a meta tag"),
  description: key(text, WEB, "A description in a meta tag"),
  lang: key(text, TYPESET, "The language, such as `de` or `pt-BR`: it sets captions, dates and hyphenation"),
  dir: key(oneOf("ltr", "rtl", "auto"), [...WEB, ...TYPST], "The direction of the text"),
};

const STRUCTURE = {
  format: key(data, ALL, "The format to write, or a map from formats to their own keys"),
  toc: key(flag, TYPESET, "Adds a table of contents", { aliases: ["table-of-contents"] }),
  "toc-title": key(text, TYPESET, "Its title"),
  "toc-depth": key(wholeNumber(0, 6), TYPESET, "The deepest level of heading in it"),
  numbersections: key(flag, ALL, "Numbers the headings, or in a deck the sections", {
    aliases: ["number-sections"],
  }),
  secnumdepth: key(wholeNumber(-2, 6), ALL, "The deepest level that is numbered", { aliases: ["number-depth"] }),
  "shift-heading-level-by": key(wholeNumber(-5, 5), ALL, "Is added to the level of every heading"),
  "top-level-division": key(oneOf("default", "section", "chapter", "part"), LATEX, "What a first-level heading is"),
  lof: key(flag, ON_PAPER, "Adds a list of figures"),
  lot: key(flag, ON_PAPER, "Adds a list of tables"),
  "resource-path": key(list, ALL, "Further folders in which images and other files are looked for"),
  "default-image-extension": key(text, ALL, "Is tried first for an image whose name has none"),
  "header-includes": key(snippets, TYPESET, "Goes in the preamble, or in the page's head"),
  "include-before": key(snippets, TYPESET, "Goes at the start of the body"),
  "include-after": key(snippets, TYPESET, "Goes at the end of the body"),
  "include-in-header": key(includedFiles, TYPESET, "Add to `header-includes`", { addsTo: "header-includes" }),
  "include-before-body": key(includedFiles, TYPESET, "Add to `include-before`", { addsTo: "include-before" }),
  "include-after-body": key(includedFiles, TYPESET, "Add to `include-after`", { addsTo: "include-after" }),
  template: key(text, [...TEX, "markdown", ...WEB], "A template in pandoc's language", { mustBeAimed: true }),
  css: key(list, WEB, "Stylesheets, after ours; local ones are embedded"),
};

const SLIDES = {
  look: key(oneOf(...LOOK_NAMES), DECKS, "The design of the slides"),
  accent: key(cssColour, TYPESET, "The colour of links, and of a design's bullets, rules and bands"),
  footer: key(prose, DECKS, "A line at the foot of every frame"),
  smaller: key(flag, DECKS, "Every frame's body is in smaller type"),
  "slide-level": key(wholeNumber(0, 6), ALL, "The level of the headings that start frames", { isStrict: true }),
  incremental: key(flag, DECKS, "Every list appears item by item"),
  handout: key(flag, DECKS, "Leaves only the last step of each frame"),
  aspectratio: key(ratio, DECKS, "The shape of a slide; 4:3 by default"),
  width: key(text, ["revealjs"], "With `height`, the size of a slide in the pixels of your own HTML and CSS"),
  height: key(text, ["revealjs"], "See `width`"),
  "title-slide-attributes": key(data, DECKS_WITHOUT_TEX, "The title page's background, as on a heading"),
  "slide-number": key(data, DECKS_WITHOUT_TEX, "With `false`, slides have no number; `c/t` adds their count", {
    aliases: ["slideNumber"],
  }),
  scrollable: key(flag, DECKS, "Every frame is `.scrollable`"),
  transition: key(transition, ["revealjs"], "How one slide gives way to the next"),
  "background-transition": key(transition, ["revealjs"], "The same for their backgrounds", {
    aliases: ["backgroundTransition"],
  }),
  "transition-speed": key(oneOf("default", "fast", "slow"), ["revealjs"], "How long that takes", {
    aliases: ["transitionSpeed"],
  }),
  "section-titles": key(flag, DECKS, "With `false`, sections get no page of their own"),
  logo: key(list, DECKS, "A picture in the corner of every slide"),
  logooptions: key(list, PDF_DECKS, "Options of `\\includegraphics` for it"),
  titlegraphic: key(list, DECKS, "A picture on the title page"),
  titlegraphicoptions: key(list, PDF_DECKS, "Options of `\\includegraphics` for it"),
  "background-image": key(list, DECKS, "A picture that covers every slide"),
  "background-imageoptions": key(list, BEAMER, "Options of `\\includegraphics` for it", {
    aliases: ["background-image-options"],
  }),
  theme: key(text, BEAMER, "A theme of beamer's, in place of our look; in reveal.js and Typst, one of reveal.js's"),
  themeoptions: key(list, BEAMER, "Its options"),
  colortheme: key(text, BEAMER, "A colour theme"),
  colorthemeoptions: key(list, BEAMER, "Its options"),
  fonttheme: key(text, BEAMER, "A font theme"),
  fontthemeoptions: key(list, BEAMER, "Its options"),
  innertheme: key(text, BEAMER, "An inner theme"),
  innerthemeoptions: key(list, BEAMER, "Its options"),
  outertheme: key(text, BEAMER, "An outer theme"),
  outerthemeoptions: key(list, BEAMER, "Its options"),
  navigation: key(oneOf("empty", "frame", "vertical", "horizontal"), BEAMER, "Brings back beamer's symbols"),
  beameroption: key(list, PDF_DECKS, "Such as `show notes on second screen`"),
};

const PAPER = {
  documentclass: key(text, TEX, "The class"),
  classoption: key(
    list,
    [...PDF, "revealjs"],
    "Its options; Typst and reveal.js know `t`, `b`, `handout` and `aspectratio=`, and Typst `twocolumn` and `landscape`",
  ),
  papersize: key(text, ON_PAPER, "Such as `a4` or `letter`"),
  geometry: key(list, [...TEX, "typst"], "Options of the geometry package"),
  "margin-left": key(text, ON_PAPER, "A margin"),
  "margin-right": key(text, ON_PAPER, "A margin"),
  "margin-top": key(text, ON_PAPER, "A margin"),
  "margin-bottom": key(text, ON_PAPER, "A margin"),
  pagestyle: key(text, ON_PAPER, "Such as `plain` or `empty`"),
  indent: key(flag, ON_PAPER, "Indents paragraphs, in place of space between them"),
  linestretch: key(text, PDF, "A factor for the distance between lines"),
  "pdf-engine": key(oneOf("pdflatex", "xelatex", "lualatex", "latexmk", "typst"), PDF, "What makes the PDF", {
    aliases: ["latex-engine"],
  }),
};

const FONTS = {
  fontsize: key(points, [...PDF, "revealjs"], "The size of the text; 11pt by default"),
  fontfamily: key(text, TEX, "A font package"),
  fontfamilyoptions: key(list, TEX, "Its options"),
  fontenc: key(list, TEX, "The font encodings under pdflatex, such as `T2A` for Cyrillic"),
  mainfont: key(text, PDF, "A font for the text, by its name or file; not under pdflatex"),
  mainfontoptions: key(list, TEX, "Its options"),
  sansfont: key(text, PDF, "Likewise for sans-serif text"),
  sansfontoptions: key(list, TEX, "Its options"),
  monofont: key(text, PDF, "Likewise for code"),
  monofontoptions: key(list, TEX, "Its options"),
  mathfont: key(text, TEX, "Likewise for formulas"),
  mathfontoptions: key(list, TEX, "Its options"),
  CJKmainfont: key(text, PDF, "Likewise for Chinese, Japanese and Korean"),
  CJKsansfont: key(text, PDF, "The same in sans-serif text"),
  CJKmonofont: key(text, PDF, "The same in code"),
  CJKoptions: key(list, TEX, "Their options"),
  luatexjapresetoptions: key(list, TEX, "Loads luatexja-preset with these options"),
  luatexjafontspecoptions: key(list, TEX, "Options of luatexja-fontspec"),
  microtypeoptions: key(list, TEX, "Loads microtype with these options"),
};

const LINKS_AND_CODE = {
  colorlinks: key(flag, PDF, "With `false`, links look like other text; with `true`, each kind has its colour"),
  linkcolor: key(colour, PDF, "Of links within the document, as CSS or xcolor names it"),
  urlcolor: key(colour, PDF, "Of links to addresses"),
  filecolor: key(colour, TEX, "Of links to files"),
  citecolor: key(colour, TEX, "Of TeX's own citations"),
  toccolor: key(colour, ON_PAPER, "Of the table of contents"),
  urlstyle: key(oneOf("same", "tt", "rm", "sf"), TEX, "The type of `\\url`"),
  "links-as-notes": key(flag, PDF, "Repeats each address in a footnote"),
  hyperrefoptions: key(list, TEX, "Options of hyperref"),
  "highlight-style": key(text, TYPESET, "One of pandoc's styles for code, a `.theme` file, or `none`", {
    aliases: ["syntax-highlighting"],
  }),
  listings: key(flag, TEX, "Sets code with the listings package, if the preamble has styles for it"),
  poly: key(data, TYPESET, "Substitutions for `poly` code"),
};

const CITATIONS = {
  bibliography: key(list, ALL, "Files of BibTeX or CSL"),
  references: key(data, ALL, "Works, as items of CSL"),
  nocite: key(list, ALL, "Works to list though they are not cited"),
  "reference-section-title": key(text, ALL, "A heading for the list of references", { aliases: ["biblio-title"] }),
  "suppress-bibliography": key(flag, ALL, "Leaves that list out"),
  csl: key(text, ALL, "A file with a citation style", { aliases: ["citation-style"] }),
  "link-citations": key(flag, ALL, "With `false`, citations do not link to their entries"),
  "link-bibliography": key(flag, ALL, "With `false`, addresses in the list of references are no links"),
  "notes-after-punctuation": key(flag, ALL, "Whether a citation's note or raised number moves past a full stop"),
  "cite-method": key(oneOf("citeproc", "natbib", "biblatex"), ALL, "In TeX, leaves citations to that package"),
  "biblio-style": key(text, TEX, "The package's style"),
  natbiboptions: key(list, TEX, "Options of natbib"),
  biblatexoptions: key(list, TEX, "Options of biblatex"),
};

const CROSS_REFERENCES = {
  crossref: key(data, ALL, "Quarto's `chapters`, and names such as `fig-title` and `fig-prefix`"),
  chapters: key(flag, ALL, "Counts within each first-level heading, as in Figure 2.1"),
  figureTitle: key(text, ALL, "What a caption calls a figure"),
  tableTitle: key(text, ALL, "Likewise a table"),
  listingTitle: key(text, ALL, "Likewise a listing"),
  figPrefix: key(list, ALL, "What a reference calls one figure, and several"),
  tblPrefix: key(list, ALL, "Likewise tables"),
  lstPrefix: key(list, ALL, "Likewise listings"),
  eqnPrefix: key(list, ALL, "Likewise equations"),
  secPrefix: key(list, ALL, "Likewise sections"),
};

const POSTS = {
  summary: key(text, PAGE, "Plain text for a site's index, feed and link previews"),
  image: key(text, PAGE, "The `id` of a figure, or the address of a picture, for link previews"),
  updated: key(text, PAGE, "The date of the last change, for the feed"),
  draft: key(flag, PAGE, "Keeps the post out of the site"),
  chapters: key(data, PAGE, "In a site's `index.md`, its pages in the order in which to read them"),
};

/** By the headings of the manual's reference. */
export const KEY_GROUPS: Record<string, Record<string, KeyRow<unknown>>> = {
  "Title and properties": TITLE,
  "Structure and includes": STRUCTURE,
  Slides: SLIDES,
  Paper: PAPER,
  Fonts: FONTS,
  "Links and code": LINKS_AND_CODE,
  Citations: CITATIONS,
  "Cross-references": CROSS_REFERENCES,
  Posts: POSTS,
};

export const KEYS = {
  ...TITLE,
  ...STRUCTURE,
  ...SLIDES,
  ...PAPER,
  ...FONTS,
  ...LINKS_AND_CODE,
  ...CITATIONS,
  ...CROSS_REFERENCES,
  ...POSTS,
};

export type Key = keyof typeof KEYS;

/** The typed value of every key. One that is not given is undefined, or an empty list. */
export type Settings = { [Name in Key]: (typeof KEYS)[Name] extends KeyRow<infer Value> ? Value : never };
