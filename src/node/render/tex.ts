import { pgfDocument } from "../../backends/pgf/document.ts";
import { pgfIncluding, sceneToPgf } from "../../backends/pgf/index.ts";
import { LARGEST_DIMENSION, PAGE_BUDGET, texObstacle } from "../../backends/pgf/limits.ts";
import type { Scene } from "../../scene/scene.ts";
import type { EncoderOptions } from "./formats.ts";
import { RenderError } from "./options.ts";

/** Ends in a comment, so that `\input` adds no space after the picture. */
export async function encodePgf(scene: Scene, settings: EncoderOptions): Promise<string> {
  return `${await picture(scene, settings)}%\n`;
}

export async function encodeTex(scenes: readonly Scene[], settings: EncoderOptions): Promise<string> {
  const pictures: string[] = [];
  for (const scene of scenes) pictures.push(await picture(scene, settings));
  return pgfDocument(pictures);
}

/** PGF where TeX can draw the scene, and otherwise a picture that includes it from a PDF. */
async function picture(scene: Scene, { savePdf, warn }: EncoderOptions): Promise<string> {
  if (Math.max(scene.width, scene.height) > LARGEST_DIMENSION) {
    throw new RenderError(`TeX cannot measure a picture of more than ${LARGEST_DIMENSION} a side; give a smaller size`);
  }
  const obstacle = texObstacle(scene, PAGE_BUDGET);
  if (obstacle === undefined) return sceneToPgf(scene);
  if (!savePdf) throw new RenderError(`the picture ${obstacle}, so it needs a PDF beside it; use renderFile`);
  const { scenesToPdf } = await import("../../backends/pdf/index.ts");
  const name = savePdf(await scenesToPdf([scene]));
  warn(`the picture ${obstacle}, so TeX will include it from ${name}`);
  return pgfIncluding(scene, name);
}
