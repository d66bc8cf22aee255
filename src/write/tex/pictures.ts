import type { Node } from "mdast";
import { fitsInTex, pgfIncluding, sceneToPgf } from "../../backends/pgf/index.ts";
import { fail } from "../../document/messages.ts";
import type { Item, Scene } from "../../scene/scene.ts";
import { assetPath, plainName } from "../paths.ts";
import { addAsset } from "../writer.ts";
import { escapePath } from "./files.ts";
import type { TexJob } from "./job.ts";

const LARGEST_CANVAS = 8000;

/**
 * Sets each picture once, in a box ahead of the frame or paragraph that shows it. The boxes are then used again,
 * so TeX's memory holds only one frame's pictures however long the document is.
 */
export class Pictures {
  private saved: string[] = [];
  private items: readonly Item[] = [];
  private kept = 0;
  private figures = 0;
  private readonly files = new Map<string, Scene[]>();

  /** While this is set, boxes are not used again: they are for something that may be shown later too. */
  keep = false;

  constructor(private readonly job: TexJob) {}

  /** Returns the TeX that shows a copy of `picture`. */
  save(picture: string, at: Node): string {
    this.job.needs.add("figures");
    const name = this.keep ? `kept${++this.kept}` : this.saved.length + 1;
    this.saved.push(`${this.job.mark(at)}\\litsavepicture{${name}}{${picture}}`);
    return `\\litpicture{${name}}`;
  }

  /** Saves the scenes of one figure, through a PDF if they and those saved with them would be too much for TeX. */
  saveScenes(scenes: Scene[], at: Node & { id?: string }): string[] {
    const [first] = scenes;
    if (!first) return [];
    if (Math.max(first.width, first.height) > LARGEST_CANVAS) {
      fail(
        this.job.file,
        "this figure is larger than TeX can measure; ask for a size under 280cm",
        this.job.placeOf(at),
      );
    }
    this.job.needs.add("pgf");
    this.figures++;
    const items = this.items.concat(...scenes.map((scene) => scene.items));
    if (fitsInTex({ ...first, items })) {
      this.items = items;
      return scenes.map((scene) => this.save(sceneToPgf(scene), at));
    }
    const path = escapePath(this.addFile(scenes, at));
    return scenes.map((scene, index) => this.save(`\\setkeys{Gin}{page=${index + 1}}${pgfIncluding(scene, path)}`, at));
  }

  /** What must come before the text written since this was last called. */
  take(): string {
    const setUp = this.saved.join("\n");
    this.saved = [];
    this.items = [];
    return setUp;
  }

  async writeFiles(): Promise<void> {
    if (this.files.size === 0) return;
    const { scenesToPdf } = await import("../../backends/pdf/index.ts");
    for (const [name, scenes] of this.files) addAsset(this.job.file, name, await scenesToPdf(scenes));
  }

  private addFile(scenes: Scene[], at: Node & { id?: string }): string {
    const { file, options } = this.job;
    const byId = this.job.assetName(`${plainName(at.id ?? "")}.pdf`);
    const name = /-\d*\.pdf$/.test(byId) || this.files.has(byId) ? this.job.assetName(`${this.figures}.pdf`) : byId;
    this.files.set(name, scenes);
    const path = assetPath(options, name);
    const place = this.job.placeOf(at);
    file.info(`this figure has a bitmap or is too heavy for TeX, so it goes to ${path}`, { place }).file = place.file;
    return path;
  }
}
