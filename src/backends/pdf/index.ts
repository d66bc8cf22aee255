import type { Scene } from "../../scene/scene.ts";
import { samplesIn } from "../raster/samples.ts";
import { asciiString, textString } from "../shared/adobe.ts";
import { linkAreas } from "../shared/bounds.ts";
import { decimals } from "../shared/output.ts";
import { paintItems } from "../shared/painter.ts";
import { PdfFile } from "./file.ts";
import { PdfPainter } from "./painter.ts";
import { Resources } from "./resources.ts";

/** A vector PDF with a page for each scene. */
export async function scenesToPdf(scenes: readonly Scene[], { title }: { title?: string } = {}): Promise<Uint8Array> {
  const file = new PdfFile();
  const resources = new Resources(file, await samplesIn(scenes, true));
  const tree = file.reserve();
  const pages = scenes.map((scene) => {
    const painter = new PdfPainter(scene, resources);
    paintItems(scene.items, painter);
    const links = linkAreas(scene).map(({ url, bounds }) =>
      file.add(
        `<< /Subtype /Link /Rect [${decimals(bounds)}] /Border [0 0 0] /A << /S /URI /URI ${asciiString(url)} >> >>`,
      ),
    );
    const entries = [
      `/Type /Page /Parent ${tree} /MediaBox [0 0 ${decimals([scene.width, scene.height])}]`,
      `/Contents ${file.addStream("", painter.content.output.toString())} ${painter.content.resources()}`,
      ...(links.length > 0 ? [`/Annots [${links.join(" ")}]`] : []),
    ];
    return file.add(`<< ${entries.join("\n")} >>`);
  });
  resources.writeFonts();
  file.put(tree, `<< /Type /Pages /Count ${pages.length} /Kids [${pages.join(" ")}] >>`);
  const info = file.add(`<< /Producer (lit-diagrams)${title ? ` /Title ${textString(title)}` : ""} >>`);
  return file.toBytes(`/Root ${file.add(`<< /Type /Catalog /Pages ${tree} >>`)} /Info ${info}`);
}
