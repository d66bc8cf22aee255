// As pandoc does, we apply the document's own macros. So they work in every format, and on every frame: TeX would
// forget a definition at the end of the frame that holds it, and stop at a `#1` there.

import type { Literal, Node, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import { definitionsIn, type Macro } from "../../../document/tex-macros/definitions.ts";
import { EndlessMacro, Macros } from "../../../document/tex-macros/macros.ts";
import { eachNode, isRawTex, replaceNodes, standingAt, trimInlines } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";
import { asInterim, interim } from "../nodes.ts";
import { readCommand } from "./scan.ts";

export function applyMacros(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const macros = new Macros();
    const definitions = new Map<Node, Macro>();
    /** Commands such as `\arraystretch`, which only TeX reads, unless we see them used. */
    const settings = new Map<string, boolean>();
    const expanded = new Set<Node>();
    const inFormulas: string[] = [];

    eachNode(tree, (node) => {
      const tex = texOf(node);
      if (!tex) return;
      if (node.type === "formula") inFormulas.push(...takeDefinitions(node, macros));
      const [definition] = node.type === "formula" ? [] : definitionsIn(tex.value);
      if (definition?.macro && definition.start === 0 && definition.end === tex.value.length) {
        const { name, parameterCount, definer } = definition.macro;
        const mayBeSetting = parameterCount === 0 && /^(renewcommand|g?def)$/.test(definer);
        settings.set(name, mayBeSetting && settings.get(name) !== false);
        definitions.set(node, definition.macro);
        macros.define(definition.macro);
        return;
      }
      try {
        const value = macros.expand(tex.value);
        if (macros.has(asInterim(node, "texCommand")?.name ?? "") && value !== tex.value) expanded.add(node);
        tex.value = value;
      } catch (error) {
        if (error instanceof EndlessMacro) fail(file, error.message, node);
        throw error;
      }
    });
    if (definitions.size + inFormulas.length === 0) return;
    const texDefinitions = [...Array.from(definitions.keys(), (node) => (node as Literal).value), ...inFormulas];
    tree.data = { ...tree.data, texDefinitions };
    replaceNodes(tree, (node) => {
      const name = definitions.get(node)?.name;
      if (name) return settings.get(name) && !macros.used.has(name) ? undefined : [];
      if (node.type === "formula" && node.value === "") return [];
      if (node.type === "paragraph") return trimInlines(node.children).length > 0 ? undefined : [];
      return expanded.has(node) ? asProse((node as Literal).value, node) : undefined;
    });
  };
}

/** MathJax keeps a new command from one formula to the next, and TeX does not. Others may be settings of this one. */
function takeDefinitions(formula: Literal, macros: Macros): string[] {
  const tex = formula.value;
  const taken: string[] = [];
  let [rest, passed] = ["", 0];
  for (const { macro, start, end } of definitionsIn(tex)) {
    if (macro?.definer !== "newcommand" && macro?.definer !== "DeclareMathOperator") continue;
    macros.define(macro);
    taken.push(tex.slice(start, end));
    rest += tex.slice(passed, start);
    passed = end;
  }
  if (taken.length > 0) formula.value = (rest + tex.slice(passed)).trim();
  return taken;
}

function texOf(node: Root | RootContent): Literal | undefined {
  return isRawTex(node) || node.type === "formula" ? node : asInterim(node, "texCommand");
}

/** What a macro gives in prose is text or maths if it can be, so that every format shows it. */
function asProse(tex: string, at: Node): RootContent {
  const value = tex.replace(/(\\xspace)?(\{\})?$/, "");
  if (!/[\\{}$~%&#_^]/.test(value)) return textAt(value, at);
  const maths = /^\$([^$]+)\$$/.exec(value)?.[1];
  if (maths) return { type: "formula", value: maths, display: false, ...standingAt(at) };
  const command = readCommand(tex, 0);
  if (command?.end === tex.length && !/^(begin|end)$/.test(command.name) && /^\\[a-z]+\{|^\\pause$/i.test(tex)) {
    return interim({ type: "texCommand", name: command.name, value: tex, inWord: false, ...standingAt(at) });
  }
  return { type: "rawInline", format: "tex", value: tex, ...standingAt(at) };
}
