// As pandoc does, we apply the document's own macros. So they work in every format, and on every frame: TeX would
// forget a definition at the end of the frame that holds it, and stop at a `#1` there.
import type { Literal, Node, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import { eachNode, replaceNodes, standingAt } from "../../../document/tree.ts";
import { LIMITS } from "../../limits.ts";
import { textAt, trimInlines } from "../../tree.ts";
import { matchAt } from "../attributes.ts";
import { asInterim, interim } from "../nodes.ts";
import { groupEnd, readCommand } from "./scan.ts";

interface Macro {
  name: string;
  parameterCount: number;
  /** The default of the first parameter, which makes it optional. */
  optional?: string;
  body: string;
  /** It may be a setting such as `\arraystretch`, which only TeX reads, until we see it used. */
  isForTex: boolean;
}

const DEFINITION =
  /^\\((?:re)?newcommand|providecommand|DeclareMathOperator|def)(\*?)\s*(?:\{\s*\\([a-zA-Z]+)\s*\}|\\([a-zA-Z]+))\s*(?:\[(\d)\](?:\[([^\]]*)\])?|((?:#\d)+))?\s*(?=\{)/;
const CONTROL_SEQUENCE = /\\([a-zA-Z]+|.)/gs;
const ARGUMENT = /\s*(\\[a-zA-Z]+|\\?[^\s}])/y;
const BEING_DEFINED = /(command\*?\s*\{?|\\def|\\let)\s*$/;
/** In characters: empty macros take time too. */
const COST_OF_PIECE = 32;
const TEX_FORMATS = ["tex", "latex", "beamer"];

export function applyMacros(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const macros = new Map<string, Macro>();
    const definitions = new Map<Node, Macro>();
    const expanded = new Set<Node>();
    let allowance: number = LIMITS.bytes;

    function expand(tex: string, at: Node, depth = 0): string {
      const pieces: string[] = [];
      let index = 0;
      for (let from = 0, use = matchAt(CONTROL_SEQUENCE, tex, 0); use; use = matchAt(CONTROL_SEQUENCE, tex, from)) {
        from = use.index + use[0].length;
        const macro = macros.get(String(use[1]));
        const call =
          macro &&
          !BEING_DEFINED.test(tex.slice(Math.max(0, use.index - 16), use.index)) &&
          readArguments(macro, tex, from);
        if (!call) continue;
        macro.isForTex = false;
        const body = macro.body
          .split(/#(\d)/)
          .map((piece, part) => (part % 2 ? (call.values[Number(piece) - 1] ?? "") : piece));
        allowance -= body.reduce((size, piece) => size + piece.length + COST_OF_PIECE, 0);
        if (depth > LIMITS.nesting || allowance < 0) fail(file, `the macro \\${macro.name} expands without end`, at);
        pieces.push(tex.slice(index, use.index), expand(joinTex(body), at, depth + 1));
        index = from = call.end;
      }
      return joinTex([...pieces, tex.slice(index)]);
    }

    eachNode(tree, (node) => {
      const tex = texOf(node);
      const macro = tex && node.type !== "formula" ? readDefinition(tex.value) : undefined;
      if (macro) {
        macro.isForTex &&= macros.get(macro.name)?.isForTex !== false;
        definitions.set(node, macro);
        macros.set(macro.name, macro);
      } else if (tex && macros.size > 0) {
        const value = expand(tex.value, node);
        if (macros.has(asInterim(node, "texCommand")?.name ?? "") && value !== tex.value) expanded.add(node);
        tex.value = value;
      }
    });
    if (macros.size === 0) return;
    tree.data = { ...tree.data, texDefinitions: Array.from(definitions.keys(), (node) => (node as Literal).value) };
    replaceNodes(tree, (node) => {
      if (definitions.has(node)) return definitions.get(node)?.isForTex ? undefined : [];
      if (node.type === "paragraph") return trimInlines(node.children).length > 0 ? undefined : [];
      return expanded.has(node) ? asProse((node as Literal).value, node) : undefined;
    });
  };
}

function texOf(node: Root | RootContent): Literal | undefined {
  const isRaw = (node.type === "rawBlock" || node.type === "rawInline") && TEX_FORMATS.includes(node.format);
  return isRaw || node.type === "formula" ? node : asInterim(node, "texCommand");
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

function readDefinition(tex: string): Macro | undefined {
  const [head, definer = "", star, braced, bare, count, optional, parameters = ""] = DEFINITION.exec(tex) ?? [];
  if (head === undefined || groupEnd(tex, head.length) !== tex.length) return undefined;
  const body = tex.slice(head.length + 1, -1);
  const parameterCount = Number(count ?? parameters.length / 2);
  return {
    name: String(braced ?? bare),
    parameterCount,
    optional,
    body: definer === "DeclareMathOperator" ? `\\operatorname${star}{${body}}` : body,
    isForTex: parameterCount === 0 && (definer === "renewcommand" || definer === "def"),
  };
}

function readArguments(macro: Macro, tex: string, start: number): { values: string[]; end: number } | undefined {
  const values: string[] = [];
  let end = start;
  if (macro.optional !== undefined) {
    const close = tex[end] === "[" ? groupEnd(tex, end) : undefined;
    values.push(close === undefined ? macro.optional : tex.slice(end + 1, close - 1));
    end = close ?? end;
  }
  while (values.length < macro.parameterCount) {
    const [spaced = "", token] = matchAt(ARGUMENT, tex, end) ?? [];
    const after = end + spaced.length;
    const close = token === "{" ? groupEnd(tex, after - 1) : after;
    if (token === undefined || close === undefined) return undefined;
    values.push(token === "{" ? tex.slice(after, close - 1) : token);
    end = close;
  }
  return { values, end };
}

/** Keeps a letter from running into the control word before it. */
function joinTex(all: string[]): string {
  const pieces = all.filter(Boolean);
  const needsSpace = (piece: string, index: number): boolean =>
    /^[a-z]/i.test(piece) && /\\[a-z]+$/i.test(pieces[index - 1]?.slice(-64) ?? "");
  return pieces.map((piece, index) => (needsSpace(piece, index) ? ` ${piece}` : piece)).join("");
}
