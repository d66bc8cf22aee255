import type { Scene } from "../../scene/scene.ts";
import { samplesIn } from "../raster/samples.ts";
import { asciiString, textString } from "../shared/adobe.ts";
import { linkAreas } from "../shared/bounds.ts";
import { decimals } from "../shared/output.ts";
import { paintItems } from "../shared/painter.ts";
import { flattenTransparency } from "./flatten.ts";
import { PostScriptPainter } from "./painter.ts";
import prolog from "./prolog.ps?raw";
import { Resources } from "./resources.ts";

export interface PostScriptOptions {
  /** EPS, which is one picture for placing in another document, and so sets no paper size. */
  encapsulated: boolean;
  title?: string;
  warn(message: string): void;
}

/** Level 3 PostScript in plain ASCII, with a page for each scene. */
export async function scenesToPostScript(
  scenes: readonly Scene[],
  { encapsulated, title, warn }: PostScriptOptions,
): Promise<string> {
  const samples = await samplesIn(scenes, false);
  const resources = new Resources(samples);
  const pages: string[] = [];
  for (const scene of scenes) {
    const opaque = await flattenTransparency(scene, samples);
    if (opaque !== scene)
      warn("PostScript has no transparency, so translucent parts are flattened to a bitmap on white");
    const painter = new PostScriptPainter(opaque, resources);
    paintItems(opaque.items, painter);
    const size = decimals([scene.width, scene.height]);
    const paper = encapsulated ? "" : `%%BeginPageSetup\n<< /PageSize [${size}] >> setpagedevice\n%%EndPageSetup\n`;
    const links = linkAreas(scene).map(
      ({ url, bounds }) =>
        `[ /Subtype /Link /Rect [${decimals(bounds)}] /Border [0 0 0]\n/Action << /Subtype /URI /URI ${asciiString(url)} >> /ANN pdfmark\n`,
    );
    const number = pages.length + 1;
    const drawing = `q 0 0 ${size} rectclip\n${painter.output}Q\n${links.join("")}`;
    pages.push(`%%Page: ${number} ${number}\n${paper}LitDiagrams begin\n${drawing}end showpage\n`);
  }
  const extent = (["width", "height"] as const).map((side) => Math.max(...scenes.map((scene) => scene[side])));
  const info = title && !encapsulated ? `[ /Title ${textString(title)} /DOCINFO pdfmark\n` : "";
  return [
    `%!PS-Adobe-3.0${encapsulated ? " EPSF-3.0" : ""}`,
    "%%Creator: lit-diagrams",
    `%%BoundingBox: 0 0 ${extent.map((side) => Math.ceil(side - 1e-4)).join(" ")}`,
    `%%HiResBoundingBox: 0 0 ${decimals(extent)}`,
    "%%LanguageLevel: 3",
    `%%Pages: ${pages.length}`,
    "%%EndComments",
    `%%BeginProlog\n${prolog}%%EndProlog`,
    `%%BeginSetup\nLitDiagrams begin\n${resources.definitions()}${info}end\n%%EndSetup`,
    `${pages.join("")}%%Trailer\n%%EOF\n`,
  ].join("\n");
}
