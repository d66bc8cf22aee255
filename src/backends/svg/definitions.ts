import { multiply, stretch } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Bitmap, Matrix, Outline } from "../../scene/scene.ts";
import type { Gradient } from "../shared/gradients.ts";
import { decimal, fingerprint, matrixText, outlineText, precise } from "../shared/output.ts";
import { remember } from "../shared/remember.ts";
import { base64, hexColour, SVG_PATHS } from "./markup.ts";

/** Glyphs are defined at this many units to the em. */
export const EM = 1000;

/** The contents of `<defs>`. Each method gives the id of an element, which is added if it is new. */
export class Definitions {
  readonly elements: string[] = [];
  private readonly ids = new Map<string, string>();

  constructor(
    private readonly prefix: string | undefined,
    private readonly flip: Matrix,
  ) {}

  readonly glyph = remember((outline: Outline) =>
    this.define("path", `d="${outlineText(mapOutline(outline, stretch(EM, EM)), SVG_PATHS, 1, 0)}"/>`),
  );

  readonly bitmap = remember(({ width, height, format, bytes }: Bitmap) => {
    const source = `data:image/${format};base64,${base64(bytes)}`;
    return this.define("image", `width="${width}" height="${height}" preserveAspectRatio="none" href="${source}"/>`);
  });

  clip(pathData: string, rule: string): string {
    const ruleAttribute = rule === "evenodd" ? ' clip-rule="evenodd"' : "";
    return this.define("clipPath", `><path d="${pathData}"${ruleAttribute}/></clipPath>`);
  }

  gradient({ kind, start, end, spread, stops, transform }: Gradient): string {
    const names = kind === "linear" ? ["x1", "y1", "x2", "y2"] : ["fx", "fy", "fr", "cx", "cy", "r"];
    const attributes = [
      ...[...start, ...end].map((value, i) => `${names[i]}="${precise(value)}"`),
      `gradientUnits="userSpaceOnUse" gradientTransform="matrix(${matrixText(multiply(this.flip, transform))})"`,
      ...(spread === "pad" ? [] : [`spreadMethod="${spread}"`]),
    ];
    const children = stops.map(({ offset, colour }) => {
      const opacity = colour.alpha < 1 ? ` stop-opacity="${decimal(colour.alpha)}"` : "";
      return `<stop offset="${decimal(offset)}" stop-color="${hexColour(colour)}"${opacity}/>`;
    });
    return this.define(`${kind}Gradient`, `${attributes.join(" ")}>${children.join("")}</${kind}Gradient>`);
  }

  /** Without a prefix an id comes from the content, so pictures on one page can only share ids of equal things. */
  private define(tag: string, rest: string): string {
    let id = this.ids.get(rest);
    if (id === undefined) {
      const prefix = this.prefix?.replace(/^[^a-z]|[^a-z\d-]/gi, (odd) => `_${odd.charCodeAt(0).toString(16)}_`);
      id = `${prefix || `d${fingerprint(rest)}`}-${this.ids.size}`;
      this.ids.set(rest, id);
      this.elements.push(`<${tag} id="${id}"${rest.startsWith(">") ? "" : " "}${rest}`);
    }
    return id;
  }
}
