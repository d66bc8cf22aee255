import type { Element, ElementContent } from "hast";
import type { Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { fingerprint } from "../../backends/shared/output.ts";
import { emptyMetadata, type Metadata, proseOf } from "../../document/metadata.ts";
import type { Listing, Reveal } from "../../document/resolved.ts";
import type { Settings } from "../../document/settings/keys.ts";
import type { Footnote } from "../../document/syntax.ts";
import { type Highlighter, loadHighlighter } from "../highlight/index.ts";
import { type MathJax, setFormulas } from "../maths/formulas.ts";
import { descendants } from "../nodes.ts";
import type { PolyFormulas } from "../poly/as-formulas.ts";
import { convert } from "./content/convert.ts";
import { loadMotion } from "./motion/index.ts";
import type { Motion } from "./motion/motion.ts";

/** What the package ships for the web. Writers may not reach for it themselves. */
export interface WebAssets {
  mathJax(): MathJax;
  /** WOFF2 in base 64, by names such as `sans-bold`. */
  fonts(): Record<string, string>;
}

/** What a site that a document is part of has to say about it. */
export interface Site {
  /** The address in the site of a link written in the file named `from`. */
  relink(url: string, from: Nodes): string;
  /** The address of a local file, if the site has a copy. Other files are embedded. */
  addressOf(path: string): string | undefined;
  /** Is shown the resolved tree before it is written, and gives what the head, the top and the foot of the page gain. */
  surround(tree: Root): { head: ElementContent[]; top: ElementContent[]; foot: ElementContent[] };
}

declare module "vfile" {
  interface DataMap {
    /** @internal */
    site: Site;
  }
}

/** What turning one document's nodes into hast needs. */
export interface Context {
  /** Blocks hold one another, so the converter of each kind is handed the converter of all. */
  convert(nodes: readonly Nodes[], context: Context): ElementContent[];
  file: VFile;
  metadata: Metadata;
  settings: Settings;
  /** Every node of the document, those of its front matter first. */
  nodes: Nodes[];
  isDeck: boolean;
  highlight: Highlighter;
  formulas: Map<Nodes, Element>;
  poly: PolyFormulas | undefined;
  motion: Motion | undefined;
  /** Every footnote met so far. Each shows when its mark does. */
  footnotes: { node: Footnote; reveals: Reveal[] }[];
  /** Those of the enclosing nodes. */
  reveals: Reveal[];
  /** For the second copy of a title, which has no ids, links or footnotes. */
  isCopy?: boolean;
  /** A new prefix for ids, unlike those of other documents pasted into the same page. */
  nextId(): string;
}

/** Loads what the tree needs, so that converting it is synchronous. */
export async function prepareContext(tree: Root, file: VFile, assets: WebAssets, isDeck: boolean): Promise<Context> {
  const metadata = tree.data?.metadata ?? emptyMetadata();
  const nodes = descendants([...proseOf(metadata).flat(), tree]);
  const prefix = `lit-${fingerprint(file.basename ?? "").slice(0, 4)}`;
  let count = 0;
  const inPoly = nodes.filter((node): node is Listing => node.type === "listing" && node.poly === true);
  const poly =
    inPoly.length > 0 ? (await import("../poly/as-formulas.ts")).polyFormulas(inPoly, metadata, file) : undefined;
  return {
    convert,
    file,
    metadata,
    settings: metadata.settings,
    nodes,
    isDeck,
    highlight: await loadHighlighter(nodes.flatMap((node) => (node.type === "listing" ? node.language : []))),
    formulas: setFormulas(
      [...nodes, ...(poly?.formulas ?? [])],
      (poly?.macros ?? "") + metadata.setUp.tex,
      assets.mathJax,
      file,
    ),
    poly,
    motion: await loadMotion(nodes, isDeck),
    footnotes: [],
    reveals: [],
    nextId: () => `${prefix}-${++count}`,
  };
}
