// Quarto's cells: fences such as ```{python}, with their options. They become fences with options of ours.
import type { Code, Node, Paragraph, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { isFloatKind, kindOf } from "../../../document/references/kinds.ts";
import { isProgramLanguage } from "../../../document/settings/chunk-options.ts";
import { eachNode, replaceNodes, standingAt } from "../../../document/tree.ts";
import { readWords, type Word } from "../attributes.ts";
import { proseAt } from "../passes/held.ts";
import { captioned } from "../passes/labelled.ts";
import { type CellOptions, isOff, optionsInBraces, optionsInComments } from "./cell-options.ts";
import { aloneOnSlides, leadOfDeck } from "./slide-cells.ts";

const CELL = /^\{([a-zA-Z][\w+-]*)(?:[\s,].*)?\}$/s;
const INLINE_CELL = /^(?:\{(r|python|julia|ojs)\}|(r))\s+\S/;
/** Their code is the picture, so the document's `echo: false` must not take it away. */
const DRAWINGS = ["mermaid", "dot"];
const OUR_NAMES: Record<string, string> = {
  label: "id",
  "lst-label": "id",
  "fig-cap": "caption",
  "tbl-cap": "caption",
  "lst-cap": "caption",
  "fig-alt": "alt",
  "out-width": "width",
  "out-height": "height",
  classes: "class",
};
/** The options that say how code is shown. All others of a cell that is not run are about running it. */
const OF_THE_LISTING = /^(lst-label|lst-cap|filename|file|code-line-numbers|classes|uncover|only|highlight|numbers)$/;
const SPENT = /^(eval|include|results|code-annotations|fig-responsive|warning|message|error|cache)$/;

export function readCells({ isCodeOnly = false } = {}): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const hasCells = tree.data?.isQuarto || /\.rmd$/i.test(file.path ?? "");
    const blocks: Code[] = [];
    const notRun: { language: string; at: Node; isHidden?: boolean }[] = [];
    eachNode(tree, (node) => {
      if (node.type === "code") blocks.push(node);
      const [, braced, bare] = (hasCells && node.type === "inlineCode" && INLINE_CELL.exec(node.value)) || [];
      if (braced ?? bare) notRun.push({ language: String(braced ?? bare), at: node });
    });
    const beforeSlides = leadOfDeck(tree);
    const onlyResults = new Map<RootContent, string>();
    const standIns = new Map<RootContent, RootContent[]>();
    for (const node of blocks) {
      const info = [node.lang, node.meta].filter(Boolean).join(" ");
      const language = (CELL.exec(info)?.[1] ?? (hasCells ? node.lang : undefined))?.toLowerCase() ?? "";
      const isGraph = language === "dot" && CELL.test(info);
      const runs = isProgramLanguage(language) || (language === "diagram" && hasCells) || isGraph;
      if (!runs && !CELL.test(info)) continue;
      const at = placeOf(node, file);
      const { options: own, lineCount } = await optionsInComments(node.value, { ...at, line: at.line + 1 }, file);
      // Elsewhere, braces alone do not make a cell.
      if (!hasCells && lineCount === 0) continue;
      const inherits = CELL.test(info) && !DRAWINGS.includes(language);
      const inBraces = runs ? {} : optionsInBraces(readWords(info).slice(1));
      const options = { ...(inherits && tree.data?.cellDefaults), ...inBraces, ...own };
      const isSetUp = !runs && inherits && options.echo === undefined && beforeSlides.has(node);
      const isHidden = isSetUp || language === "comment" || isOff(options.echo) || isOff(options.include);
      node.cell = { lineCount, words: runs ? wordsOfProgram(options) : wordsOfListing(options), replacesWords: !runs };
      if (isGraph) node.cell.words.push(word("diagram"));
      if (isHidden) node.cell.words.push(word("hide"));
      if (runs || isCodeOnly || isOff(options.eval) || language === "comment") continue;
      notRun.push({ language, at: node, isHidden });
      const standIn = standInFor(options, language, node, file);
      if (standIn) standIns.set(node, [node, standIn]);
      else if (isOff(options.echo) && !isOff(options.include) && !isOff(options.output))
        onlyResults.set(node, language);
    }
    for (const node of aloneOnSlides(tree, new Set(onlyResults.keys())))
      standIns.set(node, [node, notRunBox(String(onlyResults.get(node)), node)]);
    if (standIns.size > 0) replaceNodes(tree, (node) => standIns.get(node));
    const first = notRun.toSorted((a, b) => (a.at.position?.start.line ?? 0) - (b.at.position?.start.line ?? 0))[0];
    if (!first || isCodeOnly) return;
    const languages = new Intl.ListFormat("en").format(new Set(notRun.map(({ language }) => language)));
    const hidden = notRun.filter(({ isHidden }) => isHidden).length;
    const more = hidden > 0 ? `, and ${hidden} whose code is hidden ${hidden > 1 ? "leave" : "leaves"} nothing` : "";
    warn(file, `only TypeScript and JavaScript run, so cells in ${languages} are shown and not run${more}`, first.at);
  };
}

const word = (name: string, value?: unknown): Word => ({
  sigil: "",
  name,
  value: value === undefined ? undefined : [value].flat().join(" "),
  index: 0,
});

const renamed = ([name, value]: [string, unknown]): Word =>
  word(Object.hasOwn(OUR_NAMES, name) ? String(OUR_NAMES[name]) : name, value);

const wordsOfListing = (options: CellOptions): Word[] =>
  Object.entries(options)
    .filter(([name, value]) => OF_THE_LISTING.test(name) && value !== null)
    .map(renamed);

function wordsOfProgram(options: CellOptions): Word[] {
  const { echo, output, "fig-width": width, "fig-height": height, ...others } = options;
  const isFigure = "fig-cap" in options || kindOf(String(options.label)) === "fig";
  const isMarkdown = output === "asis" || options.results === "asis";
  const words = Object.entries(others).filter(([name, value]) => !SPENT.test(name) && value !== null);
  return [
    ...(isFigure && !isMarkdown && !output ? [word("diagram")] : []),
    ...words.map(renamed),
    ...Object.entries({ width, height }).flatMap(([name, inches]) => (inches ? word(name, `${inches}in`) : [])),
    ...(isMarkdown || output !== undefined ? [word("output", isMarkdown ? "markdown" : output)] : []),
    ...(echo !== undefined && !isOff(echo) ? [word("echo")] : []),
    ...(isOff(options.eval) ? [word("ignore")] : []),
    ...(isOff(options.include) ? [word("visibility", "hidden")] : []),
  ];
}

function notRunBox(language: string, at: Node): Paragraph {
  const here = standingAt(at);
  return { type: "paragraph", children: [{ type: "placeholder", label: `${language}: not run`, ...here }], ...here };
}

/** A figure or a table that is not computed keeps its caption and its number. */
function standInFor(options: CellOptions, language: string, at: Code, file: VFile): RootContent | undefined {
  const id = isFloatKind(kindOf(String(options.label))) ? String(options.label) : undefined;
  const texts = ["fig-cap", "tbl-cap", "fig-subcap", "tbl-subcap"].flatMap((name) => options[name] ?? []);
  if (isOff(options.include) || isOff(options.output) || (id === undefined && texts.length === 0)) return undefined;
  return captioned(id, notRunBox(language, at), proseAt(texts.join(" ").replace(/\s+/g, " "), at, file), at);
}
