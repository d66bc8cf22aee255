import type { Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../messages.ts";
import type { Attributes } from "../syntax.ts";
import { eachNode } from "../tree.ts";
import { ATTRIBUTES, type AttributeRow, type Bearer, CLASSES } from "./attributes.ts";
import { Spellings } from "./spelling.ts";
import { UNHONOURED_ATTRIBUTES, UNHONOURED_CLASSES } from "./unhonoured.ts";

interface Table {
  kind: "class" | "attribute";
  rows: Record<string, AttributeRow>;
  spellings: Spellings<string>;
  unhonoured: ReadonlyMap<string, string>;
}

const tableOf = (kind: Table["kind"], rows: Table["rows"], unhonoured: Table["unhonoured"]): Table => ({
  kind,
  rows,
  spellings: new Spellings(rows),
  unhonoured,
});
const CLASS_TABLE = tableOf("class", CLASSES, UNHONOURED_CLASSES);
const ATTRIBUTE_TABLE = tableOf("attribute", ATTRIBUTES, UNHONOURED_ATTRIBUTES);
const BEARERS: string[] = ["heading", "div", "span", "image", "chunk"] satisfies Bearer[];
/** Close to a name of ours, but words in their own right. */
const ORDINARY_WORDS = /^(examples|alerts|plan|explain|bright|rights|weight|fragments|labels|centers?|proofs)$/i;

/** Gives classes and attributes the table's spelling, and warns once of each that seems meant to have an effect. */
export function checkAttributes(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const seen = new Set<string>();

    function spell(written: string, { kind, rows, spellings, unhonoured }: Table, node: Nodes): string {
      const fits = (name: string | undefined): name is string =>
        rows[name ?? ""]?.on.includes(node.type as Bearer) ?? false;
      const name = spellings.find(written);
      if (fits(name)) return name;
      const key = `${node.type} ${kind} ${written}`;
      if (seen.has(key)) return written;
      seen.add(key);
      const advice = unhonoured.get(written.toLowerCase());
      // A chunk's own options have been checked with it.
      const meant =
        name || node.type === "chunk" || ORDINARY_WORDS.test(written) ? undefined : spellings.slipFor(written);
      if (advice) warn(file, `the ${kind} "${written}" has no effect here; ${advice}`, node);
      else if (fits(meant)) warn(file, `the ${kind} "${written}" has no effect; did you mean "${meant}"?`, node);
      return written;
    }

    eachNode(tree, (node) => {
      const attributes: Attributes | undefined = "attributes" in node ? node.attributes : undefined;
      if (!attributes || !BEARERS.includes(node.type)) return;
      // The author's spelling stays too, for their stylesheet.
      attributes.classes = [...new Set(attributes.classes.flatMap((name) => [name, spell(name, CLASS_TABLE, node)]))];
      const values = Object.entries(attributes.values);
      attributes.values = Object.fromEntries(
        values.map(([name, value]) => [spell(name, ATTRIBUTE_TABLE, node), value]),
      );
    });
  };
}
