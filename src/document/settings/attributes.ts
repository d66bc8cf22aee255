// Every class and attribute that means something here, on headings, divs, spans and images.
import { DECKS, EVERY_FORMAT, type Format, PDF, WEB } from "./formats.ts";

/** What can bear them. A heading that starts a frame gives the frame its attributes. */
export type Bearer = "heading" | "div" | "span" | "image" | "chunk";

export interface AttributeRow {
  on: readonly Bearer[];
  formats: readonly Format[];
  help: string;
  aliases?: string[];
}

const row = (on: Bearer[], formats: readonly Format[], help: string, ...aliases: string[]): AttributeRow => ({
  on,
  formats,
  help,
  aliases,
});

const ALL = EVERY_FORMAT;
const TYPESET = [...PDF, ...WEB];
const BEAMER = ["beamer"] as const;
const ANYTHING: Bearer[] = ["heading", "div", "span", "image", "chunk"];

export const CLASSES = {
  t: row(["heading"], DECKS, "Puts the frame's body at the top"),
  c: row(["heading"], DECKS, "Puts it in the middle"),
  b: row(["heading"], DECKS, "Puts it at the bottom"),
  s: row(["heading"], BEAMER, "Stretches it"),
  plain: row(["heading"], DECKS, "Leaves out the slide's head and foot"),
  standout: row(["heading"], DECKS, "Large light text on a dark ground"),
  allowframebreaks: row(["heading"], DECKS, "The frame runs over several slides, or in reveal.js scrolls"),
  scrollable: row(["heading"], DECKS, "The same, but only if it is much too long for one slide"),
  allowdisplaybreaks: row(["heading"], BEAMER, "Lets it break inside a formula"),
  noframenumbering: row(["heading"], ["beamer", "typst-slides"], "The frame is not counted"),
  squeeze: row(["heading"], BEAMER, "Less space in lists"),
  fragile: row(["heading"], BEAMER, "Raw environments in the frame are read as verbatim text is", "containsverbatim"),
  shrink: row(["heading"], BEAMER, "Has no effect, since every frame is fitted"),
  deferred: row(["heading"], ALL, "The frame shows only where `{{< frame ID >}}` stands"),
  unnumbered: row(["heading"], TYPESET, "The section has no number"),
  unlisted: row(["heading"], TYPESET, "The section is not in the table of contents"),
  example: row(["heading"], DECKS, "The block has the colour of examples"),
  alert: row(["heading", "div", "span"], ALL, "The block or text has the colour of warnings"),
  smaller: row(["heading", "div", "span"], TYPESET, "Smaller type for the frame, the block or the text"),
  aside: row(["div", "span"], TYPESET, "A remark in small type, at the foot of its slide"),
  footer: row(["div"], DECKS, "This frame's footer, in place of the deck's"),
  callout: row(["div"], ALL, "A panel with no name or sign"),
  "callout-note": row(["div"], ALL, "A panel headed Note"),
  "callout-tip": row(["div"], ALL, "A panel headed Tip"),
  "callout-important": row(["div"], ALL, "A panel headed Important"),
  "callout-warning": row(["div"], ALL, "A panel headed Warning"),
  "callout-caution": row(["div"], ALL, "A panel headed Caution"),
  proof: row(["div"], ALL, "Opens with the word Proof, and ends with a square"),
  notes: row(["div"], ALL, "Speaker's notes"),
  columns: row(["div"], ALL, "Holds columns"),
  column: row(["div"], ALL, "A column"),
  incremental: row(["heading", "div"], DECKS, "Lists appear item by item"),
  nonincremental: row(["heading", "div"], DECKS, "Lists appear at once"),
  "incremental-rows": row(["div"], DECKS, "Tables appear row by row"),
  fragment: row(["div", "span", "image", "chunk"], DECKS, "Appears at the next step"),
  alternatives: row(["div"], ALL, "Shows its blocks in turn, in the room of the largest"),
  "r-stack": row(["div"], DECKS, "Lays its blocks one upon another, so that each fragment covers the last"),
  "panel-tabset": row(["div"], DECKS, "Shows what is under each of its headings in turn, below a row of their names"),
  morph: row(["div"], WEB, "Code moves from one of the alternatives to the next"),
  center: row(["div"], TYPESET, "Centres its lines", "centered"),
  right: row(["div"], TYPESET, "Sets its lines flush right"),
  smallcaps: row(["div", "span"], TYPESET, "Small capitals"),
  underline: row(["span"], ALL, "Underlined", "ul"),
  mark: row(["span"], ALL, "Marked in yellow"),
  "content-hidden": row(ANYTHING, ALL, "Left out, or left out if its conditions hold"),
  "content-visible": row(ANYTHING, ALL, "Left out unless its conditions hold"),
  hidden: row(["div"], ALL, "Left out"),
};

export const ATTRIBUTES = {
  uncover: row(ANYTHING, DECKS, "The steps at which it shows; it keeps its room at others"),
  only: row(ANYTHING, DECKS, "The steps at which it is there"),
  "fragment-index": row(ANYTHING, DECKS, "A fragment's place among those that have one", "data-fragment-index"),
  visibility: row(
    ANYTHING,
    ALL,
    "With `hidden`, it is left out; with `uncounted`, a frame is not counted",
    "data-visibility",
  ),
  "when-format": row(ANYTHING, ALL, "A condition: the format is this one, or of the family `pdf`, `html` or `slides`"),
  "unless-format": row(ANYTHING, ALL, "A condition: it is not"),
  "when-meta": row(ANYTHING, ALL, "A condition: this key of the front matter is true"),
  "unless-meta": row(ANYTHING, ALL, "A condition: it is not"),
  label: row(["heading"], BEAMER, "A name for `\\againframe`"),
  frameoptions: row(["heading"], DECKS, "Any options of beamer's frames"),
  "background-image": row(["heading"], DECKS, "A picture that covers the slide", "data-background-image"),
  "background-color": row(
    ["heading"],
    DECKS,
    "The slide's colour; text, code and figures change to suit it",
    "data-background-color",
  ),
  footer: row(["heading"], DECKS, "With `false`, the frame has no footer"),
  title: row(["div"], ALL, "A callout's title, in Markdown"),
  icon: row(["div"], TYPESET, "With `false`, a callout has no sign"),
  appearance: row(["div"], ALL, "With `minimal`, it has neither name nor sign"),
  collapse: row(["div"], ["html"], "With `true` it starts folded, and with `false` it can be folded"),
  "layout-ncol": row(["div"], TYPESET, "Sets the div's parts side by side, this many to a row"),
  "layout-nrow": row(["div"], TYPESET, "The same, in this many rows"),
  layout: row(["div"], TYPESET, "The same, with the relative widths in each row, as in `[[1,2], [1]]`"),
  "layout-valign": row(["div"], TYPESET, "`top`, `center` or `bottom`, for the parts in a row"),
  width: row(["div", "image"], TYPESET, "The width of a column or an image"),
  height: row(["image"], TYPESET, "The height of an image"),
  align: row(["div"], TYPESET, "`top`, `center` or `bottom`, on one column or on all"),
  alt: row(["image"], ALL, "A text for screen readers", "fig-alt"),
};

export type ClassName = keyof typeof CLASSES;
export type AttributeName = keyof typeof ATTRIBUTES;
