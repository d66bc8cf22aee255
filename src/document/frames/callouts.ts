// Quarto's callouts and GitHub's alerts become blocks, each with a kind and a title.
import type { Blockquote, Heading, Nodes, PhrasingContent, Root } from "mdast";
import type { Block } from "../resolved.ts";
import type { Attributes, Div, Flow } from "../syntax.ts";
import { hasClass, joinText, replaceNodes, standingAt, trimInlines } from "../tree.ts";

const CALLOUT_KINDS = ["note", "tip", "important", "warning", "caution"] as const;

export type CalloutKind = (typeof CALLOUT_KINDS)[number];

export interface Callout {
  kind: CalloutKind;
  hasIcon: boolean;
  /** The title is the author's, and not just the name of the kind. */
  isTitled: boolean;
  /** On a page it can be folded away, and starts so. */
  collapse?: "open" | "closed" | undefined;
}

declare module "../resolved.ts" {
  interface Block {
    callout?: Callout;
  }
}

/** Each kind's colour in the theme, its sign, and the nearest of beamer's blocks. */
export const CALLOUT_LOOKS = {
  note: { colour: "note", sign: "i", block: "plain" },
  tip: { colour: "example", sign: "✓", block: "example" },
  important: { colour: "important", sign: "!", block: "alert" },
  warning: { colour: "warning", sign: "!", block: "alert" },
  caution: { colour: "alert", sign: "!", block: "alert" },
} as const;

/** In the order of the kinds. */
const NAMES: Record<string, string> = {
  en: "Note,Tip,Important,Warning,Caution",
  de: "Hinweis,Tipp,Wichtig,Warnung,Vorsicht",
  es: "Nota,Consejo,Importante,Advertencia,Precaución",
  fr: "Note,Astuce,Important,Avertissement,Attention",
  it: "Nota,Suggerimento,Importante,Avvertenza,Attenzione",
  ja: "注記,ヒント,重要,警告,注意",
  ko: "참고,팁,중요,경고,주의",
  nl: "Opmerking,Tip,Belangrijk,Waarschuwing,Let op",
  pl: "Uwaga,Wskazówka,Ważne,Ostrzeżenie,Przestroga",
  pt: "Nota,Dica,Importante,Aviso,Cuidado",
  ru: "Примечание,Совет,Важно,Предупреждение,Осторожно",
  zh: "备注,提示,重要,警告,小心",
};
const MARKER = new RegExp(String.raw`^\[!(${CALLOUT_KINDS.join("|")})\]([-+]?)`, "i");
/** These have been acted on by now. */
const SPENT = ["title", "icon", "appearance", "collapse"];

/** A bare `.callout` is a note that has neither name nor sign. */
export const calloutKindOf = (node: Nodes): CalloutKind | "bare" | undefined =>
  CALLOUT_KINDS.find((kind) => hasClass(node, `callout-${kind}`)) ?? (hasClass(node, "callout") ? "bare" : undefined);

export function calloutName(kind: CalloutKind, lang = "en"): string {
  const language = lang.toLowerCase().replace(/[-_].*/, "");
  const names = Object.hasOwn(NAMES, language) ? NAMES[language] : NAMES.en;
  return names?.split(",")[CALLOUT_KINDS.indexOf(kind)] ?? kind;
}

export function resolveCallouts(): (tree: Root) => void {
  return (tree) => {
    const nameOf: Namer = (kind) => [{ type: "text", value: calloutName(kind, tree.data?.metadata?.settings.lang) }];
    replaceNodes(tree, (node) => {
      if (node.type === "div") return fromDiv(node, nameOf);
      return node.type === "blockquote" ? fromQuote(node, nameOf) : undefined;
    });
  };
}

type Namer = (kind: CalloutKind) => PhrasingContent[];

function blockOf(callout: Callout, words: PhrasingContent[], given: Attributes, body: Flow[], at: Nodes): Block {
  const attributes = { ...given, classes: [...given.classes, "unlisted", "unnumbered"] };
  const title: Heading = { type: "heading", depth: 6, attributes, children: words, ...standingAt(at) };
  return {
    type: "block",
    kind: CALLOUT_LOOKS[callout.kind].block,
    callout,
    children: [title, ...body],
    ...standingAt(at),
  };
}

function fromDiv(div: Div, nameOf: Namer): Block | undefined {
  const written = calloutKindOf(div);
  if (!written) return undefined;
  const kind = written === "bare" ? "note" : written;
  const { id, classes, values } = div.attributes;
  const [first, ...rest] = div.children;
  const heading = first?.type === "heading" ? first : undefined;
  const isMinimal = written === "bare" || values.appearance === "minimal";
  const collapse = values.collapse === undefined ? undefined : values.collapse === "false" ? "open" : "closed";
  const words = heading?.children ?? (isMinimal && !collapse ? [] : nameOf(kind));
  const hasIcon = words.length > 0 && (values.icon ?? String(!isMinimal)) !== "false";
  const kept = Object.fromEntries(Object.entries(values).filter(([name]) => !SPENT.includes(name)));
  const attributes = { id: id ?? heading?.attributes?.id, classes, values: kept };
  const callout: Callout = { kind, hasIcon, isTitled: heading !== undefined, collapse };
  return blockOf(callout, words, attributes, heading ? rest : div.children, div);
}

/** As in Obsidian, a title may follow the marker on its line, and `-` or `+` makes the callout fold. */
function fromQuote(quote: Blockquote, nameOf: Namer): Block | undefined {
  const [first, ...others] = quote.children;
  if (first?.type !== "paragraph") return undefined;
  const [start, ...inlines] = joinText(first.children);
  const [marker, name, fold] = (start?.type === "text" && MARKER.exec(start.value)) || [];
  if (start?.type !== "text" || !marker) return undefined;
  const kind = name?.toLowerCase() as CalloutKind;
  const [title, words] = firstLine([{ ...start, value: start.value.slice(marker.length) }, ...inlines]);
  const body = words.length > 0 ? [{ ...first, children: words }, ...others] : others;
  const collapse = fold === "-" ? "closed" : fold === "+" ? "open" : undefined;
  const callout: Callout = { kind, hasIcon: true, isTitled: title.length > 0, collapse };
  return blockOf(callout, title.length > 0 ? title : nameOf(kind), { classes: [], values: {} }, body, quote);
}

function firstLine(inlines: PhrasingContent[]): [line: PhrasingContent[], rest: PhrasingContent[]] {
  const at = inlines.findIndex((node) => node.type === "break" || (node.type === "text" && node.value.includes("\n")));
  const end = inlines[at];
  if (!end) return [trimInlines(inlines), []];
  const [line, rest] = [inlines.slice(0, at), inlines.slice(at + 1)];
  if (end.type === "text") {
    line.push({ ...end, value: end.value.slice(0, end.value.indexOf("\n")) });
    rest.unshift({ ...end, value: end.value.slice(end.value.indexOf("\n")) });
  }
  return [trimInlines(line), trimInlines(rest)];
}
