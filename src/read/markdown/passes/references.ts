import type { Link, Node, Nodes, PhrasingContent, Root } from "mdast";
import { calloutKindOf } from "../../../document/frames/callouts.ts";
import { labelsIn } from "../../../document/references/equations.ts";
import { isCalloutLabel, isFloatKind, isTheoremKind, kindOf } from "../../../document/references/kinds.ts";
import { TEX } from "../../../document/settings/formats.ts";
import type { CrossReference } from "../../../document/syntax.ts";
import { attributesOf, eachNode, isRawTex, replaceNodes, standingAt } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";
import { type Citation, type Group, type Replacement, replaceGroups } from "../citations/groups.ts";
import { asInterim, interim } from "../nodes.ts";

const TEX_REFERENCE = /^\\(ref|eqref|autoref|cref|Cref)\{([^{},]+)\}$/;

/** `@Fig:x` is `@fig:x` at the start of a sentence. */
const labelIn = (key: string): string | undefined => {
  const id = key.charAt(0).toLowerCase() + key.slice(1);
  return kindOf(id) && id;
};

/** Makes a link of each `@fig-x`. It gets its words later, when all that is numbered is known. */
export function readReferences(): (tree: Root) => undefined {
  return (tree) => {
    const { format = "beamer", settings } = tree.data?.metadata ?? {};
    const labels = new Set<string>();
    const mentioned = new Set<string>();
    let hasLabels = false;
    eachNode(tree, (node) => {
      const mention = labelIn(asInterim(node, "mention")?.key ?? "");
      if (mention) mentioned.add(mention);
      for (const id of labelsOf(node, TEX.includes(format))) labels.add(id);
      hasLabels ||= asksForNumber(node);
    });
    // The key of a work may well start as a rarer label does.
    const hasWorks = Boolean(settings?.bibliography.length || settings?.references);
    const mayBeWork = (id: string): boolean => hasWorks && !labels.has(id) && !/^(fig|tbl|lst|eq|sec)/.test(id);
    const isReference = (key: string): boolean => mentioned.has(labelIn(key) ?? "") && !mayBeWork(labelIn(key) ?? "");
    if ([...mentioned].some(isReference)) {
      hasLabels = true;
      replaceGroups(tree, (group) => linksFor(group, isReference));
    }
    if (labels.size > 0) {
      replaceNodes(tree, (node) => {
        const [, command, id = ""] = TEX_REFERENCE.exec(asInterim(node, "texCommand")?.value ?? "") ?? [];
        if (!labels.has(id)) return undefined;
        hasLabels = true;
        const name = command === "ref" || command === "eqref" ? "none" : "one";
        return linkTo(id, { name, isCapital: command !== "cref", isBracketed: command === "eqref" }, node);
      });
    }
    if (hasLabels) tree.data = { ...tree.data, hasLabels };
  };
}

function asksForNumber(node: Nodes): boolean {
  if (node.type === "formula") return node.label !== undefined;
  if (node.type === "div") return (calloutKindOf(node) ? isCalloutLabel : isTheoremKind)(kindOf(node.attributes.id));
  return isFloatKind(kindOf(node.type === "captioned" ? node.id : node.type === "chunk" ? node.options.id : undefined));
}

/** TeX knows the labels in its own figures best, so `\ref` to those is left to it. */
function labelsOf(node: Nodes, isTex: boolean): string[] {
  if (node.type === "formula") return node.label === undefined ? [] : [node.label];
  const raw = isTex ? undefined : isRawTex(node) ? node.value : asInterim(node, "texCommand")?.value;
  if (raw?.includes("\\caption")) return labelsIn(raw).filter(kindOf);
  const id = node.type === "captioned" ? node.id : attributesOf(node).id;
  return id !== undefined && kindOf(id) ? [id] : [];
}

function linkTo(id: string, reference: CrossReference, at: Node): Link {
  return { type: "link", url: `#${id}`, reference, children: [textAt(id, at)], ...standingAt(at) };
}

function linksFor({ citations, inText }: Group, isReference: (key: string) => boolean): Replacement | undefined {
  if (inText && !isReference(citations[0]?.mention.key ?? "")) return undefined;
  const references = citations.filter(({ mention }) => isReference(mention.key));
  const [first] = references;
  if (!first) return undefined;
  // Brackets after a reference are no locator.
  if (inText) return { nodes: wordsOf({ ...first, suffix: [] }, "one"), nodeCount: 1 };
  const nodes = references.flatMap((citation, index) => {
    const continues = isRun(references[index - 1], citation);
    const name = continues ? "none" : isRun(citation, references[index + 1]) ? "several" : "one";
    return [...(index > 0 ? [textAt(", ", citation.mention)] : []), ...wordsOf(citation, name)];
  });
  const works = citations.filter((citation) => !references.includes(citation));
  return { nodes: works.length > 0 ? [...nodes, textAt(" ", first.mention), asCitation(works)] : nodes };
}

/** Pandoc-crossref names several of a kind once, as in "figs. 1, 2". */
function isRun(before: Citation | undefined, after: Citation | undefined): boolean {
  const kindIn = (citation: Citation): string | undefined => /^\w+:/.exec(citation.mention.key.toLowerCase())?.[0];
  if (!before || !after || before.suffix.length + after.prefix.length > 0) return false;
  return kindIn(before) !== undefined && kindIn(before) === kindIn(after);
}

/** Words before a reference stand in for its name. */
function wordsOf(
  { mention, prefix, suffix, suppressAuthor }: Citation,
  name: CrossReference["name"],
): PhrasingContent[] {
  const id = labelIn(mention.key) ?? "";
  const isNamed = prefix.length === 0 && !suppressAuthor;
  const link = linkTo(id, { name: isNamed ? name : "none", isCapital: id !== mention.key }, mention);
  return [...prefix, ...(prefix.length > 0 ? [textAt("\u00a0", mention)] : []), link, ...suffix];
}

function asCitation(works: Citation[]): PhrasingContent {
  const children = works.flatMap(({ mention, prefix, suffix, suppressAuthor }, index) => [
    textAt(index > 0 ? "; " : "", mention),
    ...prefix,
    textAt((prefix.length > 0 ? " " : "") + (suppressAuthor ? "-" : ""), mention),
    interim(mention),
    ...suffix,
  ]);
  return interim({ type: "bracketed", opener: "[", label: "", children, ...standingAt(children[0] as Node) });
}
