import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { emptyMetadata } from "../../../document/metadata.ts";
import { TEX } from "../../../document/settings/formats.ts";
import { eachNode, replaceNodes, standingAt, trimInlines } from "../../../document/tree.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { asInterim, type TexCommand } from "../nodes.ts";
import mathsCommands from "./maths-commands.txt?raw";
import { Structure } from "./structure.ts";
import textCommands from "./text-commands.txt?raw";

/** What a command can be, besides one of LaTeX's and beamer's own. */
interface Vocabulary {
  text: Set<string>;
  maths: Set<string>;
  /** What the document loads, whose commands we cannot all know. A package may give meaning to any word. */
  loads: "nothing" | "a theme" | "packages";
  /** Where the output is TeX: the bare words that it is to judge. It shows as text those that it does not know. */
  uncertain: Set<string> | undefined;
}

/** LaTeX has too many symbols and inserts to list. */
const LATEX_FAMILIES = /^(text|insert|beamer)[a-z]{3,}$/;
/** These would stop TeX if they stood alone, so prose that has them speaks of them. */
const NEVER_BARE =
  /^(item|(sub)*section|chapter|part|paragraph|frame(title)?|text(bf|it|tt|sc|sf|rm|color|width|height|superscript)|emph|alert|only|uncover|color|label|ref|cite|caption|footnote|url|href|verb|input|include(graphics)?|use(package|theme)|documentclass|(re)?newcommand|def|let|if\w*|else|fi|frac|sqrt|math\w+|left|right|hline|[hv]space|title|author|date|column|note)$/;
const DEFINITION = /\\(?:[a-zA-Z]*[cC]ommand|[egx]?def|let|newlength|newif)\*?[\s{]*\\([a-zA-Z]+)/g;

/**
 * Decides what each backslash and word is. Pandoc takes them all for TeX, and so `\n` or `docs\readme` stops the
 * compiler. We do if there is an argument or the command is known. If the document loads anything, TeX judges the rest.
 */
export function readTexCommands(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    let vocabulary: Vocabulary | undefined;
    rewriteSiblings(tree, (siblings) => {
      let lastTex: number | undefined;
      return siblings.map((node, index) => {
        const command = asInterim(node, "texCommand");
        if (!command) return node;
        vocabulary ??= vocabularyOf(tree);
        const next = siblings[index + 1];
        const startsPath = next?.type === "text" && /^(\.\p{Ll}|[_\d])/u.test(next.value);
        // The letters of a command, as in `\small\faded`, are no word.
        const inWord = command.inWord && lastTex !== index - 1;
        const read = classify({ ...command, inWord }, startsPath, vocabulary, file);
        if (read.type !== "text") lastTex = index;
        return read;
      });
    });
    const structure = new Structure(tree.data?.metadata?.setUp.tex ?? "");
    replaceNodes(tree, (node) => {
      if (node.type === "list") return structure.splitList(node);
      if (node.type !== "paragraph") return undefined;
      const isAllTex = node.children.every((child) => isTex(child) || isSpace(child));
      return (isAllTex ? [node] : structure.splitParagraph(node)).flatMap((part) => liftBlocks(part) ?? part);
    });
  };
}

function vocabularyOf(tree: Root): Vocabulary {
  const { settings, setUp, template, format } = tree.data?.metadata ?? emptyMetadata();
  const text = new Set(textCommands.split(/\s+/));
  const learn = (tex: string): void => {
    for (const [, name = ""] of tex.matchAll(DEFINITION)) text.add(name);
  };
  learn(setUp.tex);
  eachNode(tree, (node) => {
    if (node.type === "rawBlock" || node.type === "rawInline") learn(node.value);
    learn(asInterim(node, "texCommand")?.value ?? "");
  });
  const hasPackages = template !== undefined || /\\(usepackage|input|RequirePackage)\b/.test(setUp.tex);
  const hasTheme = Boolean(settings.theme ?? settings.documentclass) || setUp.tex.trim() !== "";
  const loads = hasPackages ? "packages" : hasTheme ? "a theme" : "nothing";
  const uncertain = TEX.includes(format) ? new Set<string>() : undefined;
  tree.data = { ...tree.data, uncertainCommands: uncertain };
  return { text, maths: new Set(mathsCommands.split(/\s+/)), loads, uncertain };
}

function classify(command: TexCommand, startsPath: boolean, vocabulary: Vocabulary, file: VFile): PhrasingContent {
  const { name, value, inWord } = command;
  const rest = value.slice(name.length + 1);
  // In `\textbf{50%}` a comment would swallow the brace.
  const tex = /^(url|href|begin)$/.test(name) ? value : value.replace(/(?<=\d ?)%(?=[^\n]*$)/g, "\\%");
  const raw: PhrasingContent = { type: "rawInline", format: "tex", value: tex, ...standingAt(command) };
  if (name === "end" || (name === "begin" && rest === "")) {
    if (name === "end" ? rest !== "" : !inWord)
      warn(file, `this \\${name} has no partner, so it is shown as text`, command);
    return textAt(value, command);
  }
  if (name === "verb" && rest !== "") return { type: "inlineCode", value: rest.slice(1, -1), ...standingAt(command) };
  if (inWord && (startsPath || name.length === 1 || !vocabulary.text.has(name))) return textAt(value, command);
  if (name === "pause" && rest === "") return { type: "pause", ...standingAt(command) };
  if (vocabulary.text.has(name)) return raw;
  if (
    vocabulary.maths.has(name) &&
    (rest !== "" || !/frac|sqrt|binom|^math|^(vec|hat|bar|tilde|overline)$/.test(name))
  ) {
    return { type: "formula", value, display: false, ...standingAt(command) };
  }
  // `\d{3}`, `\w[a-z]` and `\u{1F600}` are regular expressions and escapes; `\c{c}` is an accent.
  if (name.length === 1) return /^[bcdHkruv]\{(\p{L}|\\[ij])\}$/u.test(value.slice(1)) ? raw : textAt(value, command);
  if (/^(?!\[.*\]$)./s.test(rest)) return raw;
  const { uncertain, loads } = vocabulary;
  if (loads === "packages" || (!NEVER_BARE.test(name) && (loads === "a theme" || LATEX_FAMILIES.test(name)))) {
    uncertain?.add(name);
    return raw;
  }
  warn(file, `\\${name} is shown as text; write \\${name}{} if it is TeX, or \\\\${name} if it is not`, command);
  return textAt(value, command);
}

/** A pause at either end of a paragraph stands beside it, and a paragraph of nothing but TeX is a block. */
function liftBlocks(paragraph: Paragraph): RootContent[] | undefined {
  const { children } = paragraph;
  if (!children.some((node) => node.type === "pause" || isTex(node))) return undefined;
  const isContent = (node: PhrasingContent): boolean => node.type !== "pause" && !isSpace(node);
  const start = children.findIndex(isContent);
  const end = children.findLastIndex(isContent) + 1;
  const pausesIn = (nodes: PhrasingContent[]): RootContent[] => nodes.filter(({ type }) => type === "pause");
  if (start < 0) return pausesIn(children);
  const inlines = trimInlines(children.slice(start, end));
  const at = standingAt(inlines[0] ?? paragraph, inlines.at(-1));
  const pieces = inlines.map((node) => (isSpace(node) || isTex(node) ? plainText(node) : undefined));
  const block: RootContent = pieces.includes(undefined)
    ? { type: "paragraph", children: inlines, ...at }
    : { type: "rawBlock", format: "tex", value: pieces.join(""), ...at };
  return [...pausesIn(children.slice(0, start)), block, ...pausesIn(children.slice(end))];
}

const isTex = (node: PhrasingContent): boolean => node.type === "rawInline" && node.format === "tex";
const isSpace = (node: PhrasingContent): boolean => node.type === "text" && /^[ \t\n]*$/.test(node.value);
