import type { PhrasingContent, Root } from "mdast";
import type { Div } from "../syntax.ts";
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

/** Opens each div of the class `proof` with that word, unless its author has. */
export function labelProofs(): (tree: Root) => void {
  return (tree) => {
    const language = (tree.data?.metadata?.settings.lang ?? "en").toLowerCase().replace(/[-_].*/, "");
    const word = (Object.hasOwn(WORDS, language) && WORDS[language]) || "Proof";
    eachNode(tree, (node) => {
      if (node.type === "div" && hasClass(node, "proof")) label(node, word);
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

function opensWith(word: string, [first]: PhrasingContent[]): boolean {
  if (first?.type === "text") return first.value.startsWith(word);
  return first !== undefined && "children" in first && opensWith(word, first.children as PhrasingContent[]);
}
