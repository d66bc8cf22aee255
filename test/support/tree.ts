import { toString as textOf } from "mdast-util-to-string";
import { unified } from "unified";
import { VFile } from "vfile";
import { readMarkdown } from "../../src/read/markdown/index.ts";
import { formatSteps } from "../../src/scene/steps.ts";

/** Reads Markdown and runs these plugins over it. */
export async function treeAfter(plugins, markdown) {
  const file = new VFile({ path: "talk.md", value: markdown });
  const processor = unified().use(readMarkdown).use(plugins);
  return { tree: await processor.run(processor.parse(file), file), file };
}

const stepsText = (label, steps) => (steps ? `${label}<${formatSteps(steps)}>` : "");

/** A resolved tree on one line: `frame/2(#Title, alpha, beta<2->)`. */
export function sketch(node) {
  const reveals = (node.data?.reveals ?? []).map(({ kind, steps }) => stepsText(kind === "only" ? "!" : "", steps));
  return body(node) + reveals.join("");
}

function body(node) {
  const inner = (separator) => node.children.map(sketch).join(separator);
  switch (node.type) {
    case "root":
      return inner(" ");
    case "text":
    case "image":
      return textOf(node);
    case "paragraph":
    case "listItem":
    case "span":
      return inner(node.type === "listItem" ? " " : "");
    case "heading":
      return "#".repeat(node.depth) + inner("");
    case "frame":
      return `frame${node.stepCount > 1 ? `/${node.stepCount}` : ""}(${inner(", ")})`;
    case "block":
      return `${node.kind}(${inner(", ")})`;
    case "listing": {
      const line = (l) => l.text + stepsText("", l.steps) + stepsText("+", l.stressed) + stepsText("-", l.dimmed);
      return `${node.role}(${node.lines.map(line).join(" | ")})`;
    }
    case "figure":
      return `figure(${node.pictures.map(({ steps }) => formatSteps(steps)).join(" ")})`;
    default:
      return node.children ? `${node.type}(${inner(", ")})` : node.type;
  }
}
