import type { Element } from "hast";
import type { Nodes } from "mdast";
import type { Listing } from "../../document/resolved.ts";
import type { Formula } from "../../document/syntax.ts";
import { clustersOf } from "../../scene/font-wishes.ts";
import { type MathJax, setFormulas } from "../maths/formulas.ts";
import { stillsOf } from "../maths/steps.ts";
import { assetPath } from "../paths.ts";
import type { PolyFormulas } from "../poly/as-formulas.ts";
import { addAsset } from "../writer.ts";
import { extentOf, type FormulaPart, MARGIN, PIXELS_PER_EM, partsOf } from "./formula-parts.ts";
import type { TypstJob } from "./job.ts";
import { atSteps, call, embed } from "./syntax.ts";
import { quote } from "./text.ts";

/** MathJax draws the formulas, since it reads far more of real TeX than any converter to Typst's own maths. */
export class Formulas {
  private readonly indexes = new Map<string, number>();

  private constructor(
    private readonly job: TypstJob,
    private readonly drawn: Map<Nodes, Element>,
    private readonly poly: PolyFormulas | undefined,
  ) {}

  static async draw(job: TypstJob, load: () => MathJax): Promise<Formulas> {
    const { nodes, metadata, file } = job;
    const inPoly = nodes.filter((node): node is Listing => node.type === "listing" && node.poly === true);
    const poly =
      inPoly.length > 0 ? (await import("../poly/as-formulas.ts")).polyFormulas(inPoly, metadata, file) : undefined;
    const drawn = setFormulas(
      [...nodes, ...(poly?.formulas ?? [])],
      (poly?.macros ?? "") + metadata.setUp.tex,
      load,
      file,
    );
    return new Formulas(job, drawn, poly);
  }

  polyLines(listing: Listing): ReturnType<PolyFormulas["linesOf"]> {
    return this.poly?.linesOf(listing, this.drawn);
  }

  /** In its line, in one piece in its line, or on a line of its own. */
  write(formula: Formula, manner: "breaking" | "whole" | "displayed", where = "s"): string {
    const { job } = this;
    const source = quote(formula.value.trim());
    const svg = this.drawn.get(formula);
    if (!svg) return embed(`text(fill: s.alert, raw(${source}))`);
    const fontOf = (text: string): string =>
      [...clustersOf(text).flatMap((cluster) => job.fonts.familyOf(cluster, formula) ?? []), "Lit Serif", "Litsym Sans"]
        .map((name) => `'${name}'`)
        .join(",");
    const stills = stillsOf(svg);
    const choices = stills.map((still, at) => {
      const parts: FormulaPart[] = partsOf(still.svg, manner === "breaking" && stills.length === 1, fontOf);
      const json = JSON.stringify(parts);
      if (!this.indexes.has(json)) this.indexes.set(json, this.indexes.size);
      const index = String(this.indexes.get(json));
      if (stills.length === 1) return index;
      return at < stills.length - 1 ? `if ${atSteps(still.steps)} { ${index} }` : `{ ${index} }`;
    });
    return embed(call(manner === "displayed" ? "lit-display" : "lit-maths", where, choices.join(" else "), source));
  }

  /** How far the tallest formula among the nodes reaches above its baseline, in ems. */
  heightOf(nodes: readonly Nodes[]): number {
    const pictures = nodes.flatMap((node) => this.drawn.get(node) ?? []).flatMap((svg) => stillsOf(svg));
    return Math.max(0, ...pictures.map(({ svg }) => extentOf(svg)).map(({ height, depth }) => height - depth));
  }

  /** Adds the pictures to the assets, and gives the code that reads them. Nothing if there are none. */
  save(): string | undefined {
    if (this.indexes.size === 0) return undefined;
    const name = this.job.assetName("formulas.json");
    addAsset(
      this.job.file,
      name,
      `{"margin":${MARGIN},"em":${PIXELS_PER_EM},"all":[\n${[...this.indexes.keys()].join(",\n")}\n]}\n`,
    );
    return call("json", quote(assetPath(this.job.options, name)));
  }
}
