// What pandoc, Quarto and other tools give a meaning, and we do not. Each gets one warning, with what to do instead.

const byName = (groups: [names: string, advice: string][]): ReadonlyMap<string, string> =>
  new Map(groups.flatMap(([names, advice]) => names.split(" ").map((name) => [name, advice] as const)));

const IN_A_PREAMBLE = "set that up in header-includes";
const IN_A_STYLESHEET = "give the look in a stylesheet, with css:";

export const UNHONOURED_KEYS = byName([
  ["citation-abbreviations", "give the short title in the work's container-title-short"],
  ["filters", "to use filters, run pandoc with --filter lit-diagrams-pandoc"],
  ["output", "name the format and its keys under format:"],
  ["metadata-files metadata-file", "name the file on the command line, or use {{< include FILE >}}"],
  ["template-partials", "give a whole template with --template"],
  ["pdf-engine-opt pdf-engine-opts", "give --pdf-engine-opt on the command line"],
  ["from", "give -f on the command line"],
  ["execute jupyter knitr freeze", "only TypeScript and JavaScript run, and each chunk has its own options"],
  ["autoSectionLabels autoEqnLabels", "give a label to each that is to be numbered"],
  ["code-line-numbers code-fold code-copy code-overflow code-annotations", "each fence has its own options"],
  ["fig-width fig-height fig-align fig-cap-location tbl-cap-location", "give each figure its own width or height"],
  ["date-format", "write the date as it should read"],
  ["auto-stretch", "every frame is fitted to its slide, unless it is marked .allowframebreaks"],
  [
    "auto-animate chalkboard multiplex preview-links navigation-mode auto-slide autoSlide show-notes showNotes revealjs-url " +
      "revealjs-plugins parallaxBackgroundImage",
    "reveal.js is set up to show what the beamer deck shows; for another set-up, give a template",
  ],
  ["fontcolor backgroundcolor monobackgroundcolor maxwidth toc-location page-layout", IN_A_STYLESHEET],
  [
    "mathspec fontfamilies mainfontfallback sansfontfallback monofontfallback babelfonts babeloptions beamerarticle " +
      "block-headings boxlinks csquotes pdfa pdfstandard abstract-title",
    IN_A_PREAMBLE,
  ],
  ["titlepage-color titlepage-background toc-own-page header-left header-right footer-left", "it needs --template"],
]);

export const UNHONOURED_CLASSES = byName([["absolute r-fit-text", "place it with columns"]]);

export const UNHONOURED_ATTRIBUTES = byName([
  ["include", "it takes the name of a file, on a block of code"],
  ["when-profile unless-profile", "there are no profiles; use when-meta= and -M"],
]);

interface Dialect {
  name: string;
  keys: string[];
  themes: RegExp;
  syntax: RegExp;
}

/** Other tools for slides in Markdown, each known by its keys, its themes or its own syntax. */
export const OTHER_DIALECTS: Dialect[] = [
  {
    name: "Marp",
    keys: ["marp", "paginate", "headingdivider"],
    themes: /^(gaia|uncover)$/,
    syntax: /^(<!--\s*_(class|paginate|backgroundColor|footer|header)\s*:|!\[bg[ \]])/m,
  },
  {
    name: "Slidev",
    keys: ["drawings", "mdc", "highlighter", "colorschema", "canvaswidth", "monaco"],
    themes: /^(seriph|apple-basic|@slidev\/.*|slidev-theme-.*)$/,
    syntax: /^(<v-clicks?\b|<\w+ v-click\b|::(left|right)::$|layout: (two-cols|image-right|image-left)$)/m,
  },
];
