import type { Definition, Image, Node, PhrasingContent, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Attributes, Flow } from "../../../document/syntax.ts";
import { replaceNodes, standingAt, trimInlines } from "../../../document/tree.ts";
import { isSwitched } from "../../request.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { asInterim, type Bracketed } from "../nodes.ts";
import { wordsOf } from "./headings.ts";
import { Labels } from "./labels.ts";

type Target = Pick<Definition, "url" | "title" | "attributes">;

/** Makes links, images, figures and spans of brackets. Those that refer to nothing are left as they are. */
export function resolveLinks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const targets = new Labels<Target>();
    const headings = new Labels<Target>();
    replaceNodes(tree, (node) => {
      const title = node.type === "heading" ? wordsOf(node).trim() : "";
      if (node.type === "heading" && title) headings.add(title, node, { url: `#${node.attributes?.id}` });
      if (node.type !== "definition") return undefined;
      targets.add(node.identifier, node, node);
      return [];
    });
    const lookUp = (node: Bracketed): Target | undefined => {
      if (node.label.trim() === "" || /^[\^@]/.test(node.label)) return undefined;
      return targets.find(node.label, node) ?? headings.find(wordsOf(node), node);
    };
    const captions = new Map<Node, PhrasingContent[]>();

    function resolve(node: Bracketed, target: Target, last: Bracketed): RootContent {
      const attributes = mergeAttributes(target.attributes, last.attributes);
      const fields = {
        url: target.url,
        title: target.title ?? null,
        ...(attributes && { attributes }),
        ...standingAt(node, last),
      };
      if (node.opener === "[") return { type: "link", ...fields, children: withoutLinks(node) };
      const image: Image = {
        type: "image",
        ...fields,
        alt: attributes?.values["fig-alt"] ?? attributes?.values.alt ?? wordsOf(node),
      };
      if (!isSwitched(file, "implicit_figures", false)) captions.set(image, trimInlines(node.children));
      if (node.children.length > 0) image.data = { ...image.data, description: trimInlines(node.children) };
      return image;
    }

    rewriteSiblings(tree, (siblings, parent) => {
      const result: RootContent[] = [];
      for (let index = 0; index < siblings.length; index++) {
        const node = asInterim(siblings[index], "bracketed");
        if (!node || node.opener === "^[") {
          result.push(asFigure(siblings[index] as RootContent, captions));
          continue;
        }
        const next = node.target || node.attributes ? undefined : asInterim(siblings[index + 1], "bracketed");
        const label = next?.opener === "[" && !next.target ? next : undefined;
        const full = label && lookUp(label.label === "" ? node : label);
        // `# [Draft] Plans` and `## [Plans]` do not link to headings, least of all to themselves.
        const short = node.target ?? (parent.type === "heading" ? targets.find(node.label, node) : lookUp(node));
        if (label && full) {
          result.push(resolve(node, full, label));
          index++;
        } else if (node.attributes && !node.target && !(node.opener === "![" && short)) {
          if (node.opener === "![") result.push(textAt("!", node));
          result.push({ type: "span", attributes: node.attributes, children: node.children, ...standingAt(node) });
        } else result.push(short ? resolve(node, short, node) : (siblings[index] as RootContent));
      }
      return result;
    });
  };
}

function mergeAttributes(defined: Attributes | undefined, own: Attributes | undefined): Attributes | undefined {
  if (!defined) return own;
  return {
    ...defined,
    ...own,
    classes: [...defined.classes, ...(own?.classes ?? [])],
    values: { ...defined.values, ...own?.values },
  };
}

/** A link cannot hold another. */
function withoutLinks(node: Bracketed): PhrasingContent[] {
  replaceNodes(node as never, (inner) => (inner.type === "link" ? inner.children : undefined));
  return node.children;
}

/** An image with a description, alone in its paragraph, is a figure with that caption. */
function asFigure(node: RootContent, captions: Map<Node, PhrasingContent[]>): RootContent {
  const [image, ...others] = node.type === "paragraph" ? node.children : [];
  const caption = image && others.length === 0 ? captions.get(image) : undefined;
  if (image?.type !== "image" || !caption?.length) return node;
  // The id moves to the figure, so that it stands once in the output.
  const id = image.attributes?.id;
  delete image.attributes?.id;
  return {
    type: "captioned",
    ...(id !== undefined && { id }),
    children: [node as Flow, { type: "caption", children: caption, ...standingAt(image) }],
    ...standingAt(node),
  };
}
