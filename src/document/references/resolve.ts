import type { Link, Nodes, PhrasingContent, Root } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import { didYouMean } from "../../scene/nearest.ts";
import { warn } from "../messages.ts";
import { type Metadata, proseOf } from "../metadata.ts";
import type { CrossReference } from "../syntax.ts";
import { replaceNodes, standingAt } from "../tree.ts";
import { kindOf } from "./kinds.ts";
import { Names, numbered } from "./names.ts";
import { withoutNumber } from "./numbers.ts";
import { type Target, Targets } from "./targets.ts";

export function resolve(tree: Root, metadata: Metadata, file: VFile): void {
  const names = new Names(metadata);
  names.warnOfIdleOptions(file);
  const targets = new Targets(tree, metadata, names, file).byId;

  function follow(link: Link, reference: CrossReference): PhrasingContent | PhrasingContent[] {
    const id = link.url.slice(1);
    const target = targets.get(id);
    if (target) return { ...linkTo(target, wordsFor(target, id, reference, names, link), link), data: link.data };
    const known = [...targets.keys()].filter(kindOf);
    warn(file, `nothing that is shown has the label "${id}"${didYouMean(id, known)}`, link);
    return { type: "strong", children: [{ type: "text", value: `${id}?`, ...standingAt(link) }], ...standingAt(link) };
  }

  const replace = (node: Nodes): PhrasingContent | PhrasingContent[] | undefined => {
    if (node.type !== "link" || !node.url.startsWith("#")) return undefined;
    if (node.reference) return follow(node, node.reference);
    const anchor = targets.get(node.url.slice(1))?.anchor;
    return anchor === undefined ? undefined : { ...node, url: `#${anchor}` };
  };
  replaceNodes(tree, replace);
  for (const prose of proseOf(metadata)) {
    const scope: Root = { type: "root", children: prose };
    replaceNodes(scope, replace);
    prose.splice(0, prose.length, ...scope.children);
  }
}

function linkTo({ anchor }: Target, children: PhrasingContent[], at: Link): PhrasingContent {
  const attributes = { classes: ["lit-reference"], values: {} };
  return anchor === undefined
    ? { type: "span", attributes, children, ...standingAt(at) }
    : { type: "link", url: `#${anchor}`, attributes, children, ...standingAt(at) };
}

function wordsFor(target: Target, id: string, reference: CrossReference, names: Names, at: Link): PhrasingContent[] {
  const { kind, number, part = "", heading, texLabel } = target;
  const text = (value: string): PhrasingContent => ({ type: "text", value, ...standingAt(at) });
  if (number === undefined) return [text(`“${plainText(withoutNumber(heading?.children ?? []))}”`)];
  const name = reference.name === "none" ? "" : numbered(names.prefix(kind, id, reference), "");
  const [before, after] = reference.isBracketed ? [`${name}(`, `${part})`] : [name, part];
  if (texLabel === undefined || !/^[\w:.-]+$/.test(texLabel)) return [text(before + number + after)];
  const value = `\\ref${target.anchor === undefined ? "" : "*"}{${texLabel}}`;
  return [text(before), { type: "rawInline", format: "latex", isMarked: true, value, ...standingAt(at) }, text(after)];
}
