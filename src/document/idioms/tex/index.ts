import type { Heading, Node, Root } from "mdast";
import { paletteOf } from "../../../scene/xcolor.ts";
import { fail, warn } from "../../messages.ts";
import type { RawBlock, RawInline } from "../../syntax.ts";
import { definitionsIn } from "../../tex-macros/definitions.ts";
import { withoutComments } from "../../tex-macros/groups.ts";
import { EndlessMacro, Macros } from "../../tex-macros/macros.ts";
import { childrenOf, eachNode, isRawTex, standingAt } from "../../tree.ts";
import { type Item, type Surroundings, withAdvice } from "../build.ts";
import { isRawIn, type RawReader } from "../index.ts";
import { COMMANDS, type TexDocument } from "./commands.ts";
import { TexReader, type TexSurroundings } from "./reader.ts";
import { type Token, tokensOf } from "./tokens.ts";
import { readQuantity } from "./units.ts";

export function texReader(tree: Root, isDeck: boolean, surroundings: Surroundings): RawReader {
  const { file, metadata } = surroundings;
  const [raw, formulas]: [string[], string[]] = [[metadata.setUp.tex], []];
  const top = isDeck ? tree.children : tree.children.flatMap(childrenOf);
  const sections = top.filter((node): node is Heading => node.type === "heading" && node.depth === 1);
  eachNode(tree, (node) => {
    if (isRawTex(node)) raw.push(node.value);
    if (node.type === "formula" || (isRawTex(node) && !/\\caption\b/.test(node.value))) formulas.push(node.value);
  });
  const labels = new Set(formulas.flatMap((tex) => tex.match(/(?<=\\label\{)[^{}]*/g) ?? []));
  const document: TexDocument = {
    isDeck,
    isInFrame: false,
    sections,
    palette: paletteOf(raw.join("\n")),
    labelsFormula: (label) => labels.has(label),
  };

  // A theme that restyles `\alert` or `\textbf` does so with commands that we could not follow.
  const macros = new Macros();
  const define = (tex: string): void => {
    for (const { macro } of definitionsIn(withoutComments(tex)))
      if (macro && !COMMANDS.has(macro.name)) macros.define(macro);
  };
  define(metadata.setUp.tex);

  const unknown = new Set<string>();
  const perform: TexSurroundings["perform"] = (name, reader) => {
    const command = COMMANDS.get(name);
    if (command) return command(reader, document);
    const quantity = readQuantity(name, reader);
    if (quantity) return quantity;
    if (!unknown.has(name))
      warn(
        file,
        withAdvice(`only TeX knows \\${name}, so only the words of its arguments are shown`, surroundings),
        reader.at,
      );
    unknown.add(name);
    reader.skipSettings();
    return [];
  };

  /** Definitions stay as raw TeX, which shows nothing, since formulas may need them. */
  function tokensOfRaw(node: RawBlock | RawInline): Token[] {
    const tex = node.value;
    const at: Node = { type: "root", ...standingAt(node) };
    const tokens: Token[] = [];
    let [rest, passed] = ["", 0];
    for (const { start, end } of definitionsIn(tex)) {
      if (/(?<!\\)%.*$|\\begin\{(\w*[vV]erbatim|lstlisting|minted)\}(?![\s\S]*\\end\{)/.test(tex.slice(passed, start)))
        continue;
      const value = tex.slice(start, end);
      define(value);
      tokens.push({ kind: "item", item: { type: node.type, format: "tex", isMarked: true, value }, source: "", at });
      rest += tex.slice(passed, start) + value.replace(/.+/g, "%");
      rest += /^[ \t]*(\n|$)/.test(tex.slice(end, end + 80)) ? "" : "\n";
      passed = end;
    }
    try {
      return [...tokens, ...tokensOf(macros.expand(rest + tex.slice(passed)), at)];
    } catch (error) {
      if (error instanceof EndlessMacro) fail(file, error.message, node);
      throw error;
    }
  }

  const betweenFrames = new Set<Item>(tree.children);
  return (siblings) => {
    document.isInFrame = !siblings.some((item) => betweenFrames.has(item));
    const tokens = siblings.flatMap((item: Item): Token | Token[] =>
      isRawIn("tex", item) ? tokensOfRaw(item as RawBlock | RawInline) : { kind: "item", item, source: "", at: item },
    );
    return new TexReader(tokens, { ...surroundings, perform }).stretch();
  };
}
