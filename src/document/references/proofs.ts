import type { Nodes, Paragraph, PhrasingContent, Root } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { Div, Span } from "../syntax.ts";
import { eachNode, hasClass, standingAt, trimInlines } from "../tree.ts";
import { openWithWords } from "./numbers.ts";

const WORDS: Record<string, string> = {
  en: "Proof",
  cs: "Důkaz",
  da: "Bevis",
  de: "Beweis",
  es: "Demostración",
  fi: "Todistus",
  fr: "Démonstration",
  it: "Dimostrazione",
  ja: "証明",
  ko: "증명",
  nl: "Bewijs",
  pl: "Dowód",
  pt: "Demonstração",
  ru: "Доказательство",
  sv: "Bevis",
  tr: "Kanıt",
  uk: "Доведення",
  zh: "证明",
};

const END_CLASS = "lit-qed";
const OWN_END = /([□∎■◻◼▪]|\\(qed(here|symbol)?|(black)?square|Box)\b[\s\S]{0,40}|Q\.?E\.?D\.?)\s*$/;

export const isEndOfProof = ({ attributes }: Span): boolean => attributes.classes.includes(END_CLASS);

/** Opens each div of the class `proof` with that word and ends it with a square, unless its author has. */
export function labelProofs(): (tree: Root) => void {
  return (tree) => {
    const language = (tree.data?.metadata?.settings.lang ?? "en").toLowerCase().replace(/[-_].*/, "");
    const word = (Object.hasOwn(WORDS, language) && WORDS[language]) || "Proof";
    eachNode(tree, (node) => {
      if (node.type !== "div" || !hasClass(node, "proof")) return;
      label(node, word);
      if (!OWN_END.test(plainText(node).slice(-80))) close(node);
    });
  };
}

/** As with a theorem, a heading at the start is the name. */
function label(div: Div, word: string): void {
  const text = (value: string): PhrasingContent => ({ type: "text", value, ...standingAt(div) });
  const [first] = div.children;
  if (first?.type === "paragraph" && opensWith(word, first.children)) return;
  const given = div.attributes.values.name;
  const name = first?.type === "heading" ? trimInlines(first.children) : given ? [text(given)] : [];
  if (first?.type === "heading") div.children.shift();
  const named = opensWith(word, name) ? name : [text(`${word} (`), ...name, text(")")];
  openWithWords({ type: "emphasis", children: [...(name.length > 0 ? named : [text(word)]), text(".")] }, div);
}

function close(div: Div): void {
  const here = standingAt(div);
  const attributes = { classes: [END_CLASS], values: {} };
  const sign: Span = { type: "span", attributes, children: [{ type: "text", value: "\u00a0□", ...here }], ...here };
  const last = lastWords(div);
  if (last) last.children.push(sign);
  else div.children.push({ type: "paragraph", children: [sign], ...here });
}

/** A paragraph of one picture or formula is a display, and stays one. */
function lastWords(node: Nodes | undefined): Paragraph | undefined {
  if (node?.type === "paragraph") {
    const [first, second] = trimInlines(node.children);
    return !second && (first?.type === "image" || first?.type === "formula") ? undefined : node;
  }
  const holdsWords =
    node?.type === "list" || node?.type === "listItem" || (node?.type === "div" && hasClass(node, "proof"));
  return holdsWords ? lastWords(node.children.at(-1)) : undefined;
}

function opensWith(word: string, [first]: PhrasingContent[]): boolean {
  if (first?.type === "text") return first.value.startsWith(word);
  return first !== undefined && "children" in first && opensWith(word, first.children as PhrasingContent[]);
}
