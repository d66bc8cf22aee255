#!/usr/bin/env node
// `pandoc --filter lit-diagrams-pandoc`: runs the document's code, and splices in its results.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { VFile } from "vfile";
import { type CodeResult, formatMessage, runCode } from "../../src/weave/index.ts";
import { type CodeElement, type Element, type PandocDocument, plainMeta, replaceCode, words } from "./ast.ts";
import { figureBlocks, figureInlines, type Target } from "./figures.ts";
import { listingOf, toMdast } from "./source.ts";

const FIRST_API_WITH_FIGURES = 23;
/** Pandoc reads a fence with words after its language as inline code. */
const MISREAD_FENCE = /^(ts|typescript|js|javascript) (diagram|hide|output|top)\b/;

async function filter(document: PandocDocument, format: string, file: VFile): Promise<PandocDocument> {
  const frontMatter = plainMeta(document.meta);
  const elements: CodeElement[] = [];
  // The body comes first, so that the title can use its names.
  const parts = [document.blocks, document.meta] as const;
  replaceCode(parts, (element) => {
    elements.push(element);
    return [];
  });
  const sourcePath = frontMatter["lit-source"];
  if (typeof sourcePath === "string")
    Object.assign(file, { path: sourcePath, value: readFileSync(sourcePath, "utf8") });
  else Object.assign(file, { path: "code-from-pandoc", value: listingOf(elements) });

  const nodes = toMdast(elements, String(file));
  for (const { type, value, position } of nodes) {
    const options = type === "inlineCode" ? MISREAD_FENCE.exec(value)?.[0] : undefined;
    if (options)
      file.message(`pandoc took this fence for inline code; write {.${options.replace(" ", " .")}}`, position);
  }
  const exec = frontMatter["lit-exec"] !== false;
  const results = await runCode({ type: "root", children: nodes }, file, {
    frontMatter,
    exec,
    slides: format === "beamer",
  });

  const [major = 0, minor = 0] = document["pandoc-api-version"];
  const folder = String(frontMatter["lit-figures"] ?? "lit-figures");
  const target = { format, folder, hasFigureBlock: major > 1 || minor >= FIRST_API_WITH_FIGURES };
  const replacements = new Map<CodeElement, Element[]>();
  for (const [index, node] of nodes.entries()) {
    const [element, result] = [elements[index], results.get(node)];
    if (element && result) replacements.set(element, await elementsFor(element, result, target));
  }
  const [blocks, meta] = replaceCode(parts, (element) => replacements.get(element) ?? [element]);
  return { ...document, blocks, meta };
}

async function elementsFor(
  code: CodeElement,
  { source, printed, markdown, text, figure }: CodeResult,
  target: Target,
): Promise<Element[]> {
  const [[id, classes, values]] = code.c;
  const elements: Element[] = text === undefined ? [] : words(text);
  if (source) {
    const language = source.language === "ts" ? "typescript" : source.language;
    const shown = [language, ...classes.map((name) => (name === "numbers" ? "numberLines" : name))].filter(Boolean);
    const isOurs =
      code.t === "Code" || /^(typescript|js|javascript)$/.test(language) || values.some(([key]) => key === "file");
    elements.push(isOurs ? { t: code.t, c: [[figure ? "" : id, [...new Set(shown)], values], source.text] } : code);
  }
  if (printed !== undefined) elements.push({ t: "CodeBlock", c: [["", ["output"], []], printed] });
  if (markdown !== undefined) elements.push(...readByPandoc(markdown));
  if (figure) elements.push(...(await (code.t === "Code" ? figureInlines : figureBlocks)(figure, target)));
  return elements;
}

function readByPandoc(markdown: string): Element[] {
  const tree = execFileSync("pandoc", ["-f", "markdown", "-t", "json"], { input: markdown, maxBuffer: 1 << 28 });
  return (JSON.parse(String(tree)) as PandocDocument).blocks;
}

const file = new VFile();
try {
  const document = (await json(process.stdin)) as PandocDocument;
  process.stdout.write(JSON.stringify(await filter(document, process.argv[2] ?? "", file)));
} catch (error) {
  if (!file.messages.some((message) => message.fatal)) process.stderr.write(`lit-diagrams-pandoc: ${error}\n`);
  process.exitCode = 1;
}
for (const message of file.messages) process.stderr.write(formatMessage(message, file));
