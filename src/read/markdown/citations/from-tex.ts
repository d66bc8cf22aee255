import type { PhrasingContent, Root } from "mdast";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";
import { asInterim, interim } from "../nodes.ts";

const COMMAND = /^\\(?:(citet|textcite)|cite|citep|parencite|autocite)(?:\[([^\]]*)\])??(?:\[([^\]]*)\])?\{([^{}]+)\}$/;

/** Rewrites `\cite` and its kin as citations. */
export function adoptTexCitations(tree: Root): void {
  replaceNodes(tree, (node) => {
    const [, inText, prefix = "", suffix = "", keys] = COMMAND.exec(asInterim(node, "texCommand")?.value ?? "") ?? [];
    if (keys === undefined) return undefined;
    const text = (value: string): PhrasingContent => textAt(value.replaceAll("~", " ").replaceAll("--", "–"), node);
    const brackets = (children: PhrasingContent[]): PhrasingContent =>
      interim({ type: "bracketed", opener: "[", label: "", children, ...standingAt(node) });
    const mentions = keys
      .split(",")
      .map((key) => key.trim())
      .flatMap((key, index) => [
        ...(index > 0 ? [text("; ")] : []),
        interim({ type: "mention", key, value: `@${key}`, ...standingAt(node) }),
      ]);
    if (!inText) return brackets([text(`${prefix} `), ...mentions, ...(suffix ? [text(`, ${suffix}`)] : [])]);
    return suffix ? [...mentions, brackets([text(suffix)])] : mentions;
  });
}
