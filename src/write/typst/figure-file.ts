import type { Scene } from "../../scene/scene.ts";
import { assetPath } from "../paths.ts";
import { addAsset } from "../writer.ts";
import type { Writing } from "../writing.ts";
import { quote } from "./text.ts";

/** All the figures of a document are the pages of one PDF, so they share their fonts. */
export class FigureFile {
  private readonly pages = new Map<Scene, number>();

  constructor(private readonly job: Writing) {}

  pageOf(scene: Scene): number {
    if (!this.pages.has(scene)) this.pages.set(scene, this.pages.size + 1);
    return this.pages.get(scene) as number;
  }

  /** Adds the file to the assets, and gives its path as Typst's. */
  async save(): Promise<string> {
    if (this.pages.size === 0) return "none";
    const { scenesToPdf } = await import("../../backends/pdf/index.ts");
    const name = this.job.assetName("figures.pdf");
    addAsset(this.job.file, name, await scenesToPdf([...this.pages.keys()]));
    return quote(assetPath(this.job.options, name));
  }
}
