import { join } from "node:path";
import type { Image } from "mdast";
import type { VFile } from "vfile";
import { sceneToSvg } from "../../backends/svg/index.ts";
import type { Figure, InlineFigure } from "../../document/resolved.ts";
import { rectangle } from "../../geometry/bounds.ts";
import type { PathItem, Scene } from "../../scene/scene.ts";
import { screenScale } from "../screen-size.ts";
import { addAsset, relativeUrl, type WriterOptions } from "../writer.ts";

/** Gives each figure an SVG file, named by its id or else by its number. */
export class FigureFiles {
  private count = 0;

  constructor(
    private readonly file: VFile,
    private readonly options: WriterOptions,
  ) {}

  imageOf(node: Figure | InlineFigure, id?: string, description?: string): Image {
    const scene = node.type === "figure" ? node.pictures.at(-1)?.scene : node.scene;
    const alt = (node.type === "figure" ? node.alt : undefined) ?? description;
    const name = this.freeName(id);
    if (scene) addAsset(this.file, name, sceneToSvg(onWhite(scene), { title: alt, scale: screenScale(node, scene) }));
    return { type: "image", url: relativeUrl(this.options.outputFolder, join(this.options.figureFolder, name)), alt };
  }

  private freeName(id: string | undefined): string {
    this.count += 1;
    const stem = `${this.options.name}-${id?.replace(/[^\p{L}\d_-]+/gu, "-").slice(0, 80) ?? this.count}`;
    return this.file.data.assets?.has(`${stem}.svg`) ? `${stem}-${this.count}.svg` : `${stem}.svg`;
  }
}

/** Black lines would vanish on GitHub's dark theme. */
function onWhite(scene: Scene): Scene {
  const { width, height } = scene;
  const paper: PathItem = {
    kind: "path",
    outline: rectangle([0, 0, width, height]),
    fill: { paint: { kind: "colour", red: 1, green: 1, blue: 1, alpha: 1 }, rule: "nonzero" },
  };
  return { ...scene, items: [paper, ...scene.items] };
}
