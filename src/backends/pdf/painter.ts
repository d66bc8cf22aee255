import type { Bounds } from "../../geometry/bounds.ts";
import type {
  Colour,
  FillRule,
  Group,
  ImageItem,
  Outline,
  PathItem,
  Scene,
  Stroke,
  TextItem,
} from "../../scene/scene.ts";
import { evenOddStar, hex, lineSettings, rgb, shadingDictionary } from "../shared/adobe.ts";
import { canvasBounds, hasArea, inkBounds, intersection, roundedOut } from "../shared/bounds.ts";
import { alphaAsGrey, type Gradient, isOpaque } from "../shared/gradients.ts";
import { textAsPath } from "../shared/outlines.ts";
import { decimal, decimals, decimalsFor, matrixText, POSTFIX_PATHS } from "../shared/output.ts";
import { isTranslucent, type Painter, paintItems } from "../shared/painter.ts";
import { type Passes, paintInPasses } from "../shared/passes.ts";
import { rememberLast } from "../shared/remember.ts";
import { Content } from "./content.ts";
import type { Reference } from "./file.ts";
import type { Resources } from "./resources.ts";

export class PdfPainter implements Painter, Passes {
  /** The page, or the innermost transparency group. */
  content: Content;
  private readonly outer: Content[] = [];
  private readonly lineSettings = rememberLast(lineSettings);
  private readonly fillColour = rememberLast((colour: Colour) => `${rgb(colour)} rg\n`);
  private readonly strokeColour = rememberLast((colour: Colour) => `${rgb(colour)} RG\n`);

  constructor(
    private readonly scene: Scene,
    private readonly resources: Resources,
  ) {
    this.content = new Content(decimalsFor(scene));
  }

  path(item: PathItem): void {
    paintInPasses(item, this.scene, this);
  }

  flat({ outline, fill, stroke }: PathItem, fillColour?: Colour, strokeColour?: Colour): void {
    const { state } = this.content;
    if (fillColour) {
      state.set("fill", this.fillColour(fillColour));
      this.alpha("ca", fillColour.alpha);
    }
    if (stroke && strokeColour) {
      state.set("stroke", this.strokeColour(strokeColour));
      this.alpha("CA", strokeColour.alpha);
      state.setAll(this.lineSettings(stroke));
    }
    this.draw(outline, fillColour ? `${strokeColour ? "B" : "f"}${evenOddStar(fill?.rule)}\n` : "S\n");
  }

  /** Filling with a pattern would do too, but under a soft mask Ghostscript paints that too pale. */
  shadedFill(outline: Outline, rule: FillRule, gradient: Gradient, bounds: Bounds): void {
    this.withOpacityOf(gradient, bounds, () => {
      this.draw(outline, `W${evenOddStar(rule)} n\n`);
      this.shade(this.content, gradient);
    });
  }

  shadedStroke(outline: Outline, stroke: Stroke, gradient: Gradient, bounds: Bounds): void {
    this.withOpacityOf(gradient, bounds, () => {
      const matrix = matrixText(gradient.transform);
      const pattern = `<< /PatternType 2 /Matrix [${matrix}] /Shading ${shadingDictionary(gradient)} >>`;
      this.content.output.write(`/Pattern CS ${this.content.name("Pattern", this.resources.object(pattern))} SCN\n`);
      this.content.state.setAll(this.lineSettings(stroke));
      this.draw(outline, "S\n");
    });
  }

  /** Readers disagree on patterns in Type 3 text, so a gradient fills outlines, under transparent text. */
  text(item: TextItem): void {
    const { output, state } = this.content;
    if (item.paint.kind === "colour") state.set("fill", this.fillColour(item.paint));
    else paintItems([textAsPath(item)], this);
    this.alpha("ca", item.paint.kind === "colour" ? item.paint.alpha : 0);
    output.write(`BT ${matrixText(item.transform)} Tm\n`);
    let last = { x: 0, y: 0 };
    for (const glyph of item.glyphs) {
      const { font, code } = this.resources.glyphs.add(glyph);
      state.set("font", `${this.content.name("Font", this.resources.font(font))} 1 Tf\n`);
      output.write(`${decimals([glyph.x - last.x, glyph.y - last.y])} Td <${hex(code, 2)}> Tj\n`);
      last = glyph;
    }
    output.write("ET\n");
  }

  image({ bitmap, transform, opacity }: ImageItem): void {
    this.alpha("ca", opacity);
    const name = this.content.name("XObject", this.resources.image(bitmap));
    this.content.output.write(`q ${matrixText(transform)} cm ${name} Do Q\n`);
  }

  beginGroup(group: Group): void {
    this.content.state.save("q\n");
    if (group.clip) this.draw(group.clip.outline, `W${evenOddStar(group.clip.rule)} n\n`);
    if (!isTranslucent(group)) return;
    this.outer.push(this.content);
    this.content = new Content(decimalsFor(this.scene));
  }

  endGroup(group: Group): void {
    if (isTranslucent(group)) {
      const form = this.form(this.content, intersection(inkBounds(group), canvasBounds(this.scene)));
      this.content = this.outer.pop()!;
      this.alpha("ca", group.opacity);
      this.alpha("CA", group.opacity);
      this.content.output.write(`${this.content.name("XObject", form)} Do\n`);
    }
    this.content.state.restore("Q\n");
  }

  private draw(outline: Outline, operator: string): void {
    this.content.output.outline(outline, POSTFIX_PATHS);
    this.content.output.write(operator);
  }

  private alpha(key: "ca" | "CA", alpha: number): void {
    const value = alpha >= 1 ? "1" : decimal(alpha, 3);
    if (this.content.state.change(key, value)) this.parameters(`/${key} ${value}`);
  }

  private parameters(entries: string): void {
    this.content.output.write(`${this.content.name("ExtGState", this.resources.object(`<< ${entries} >>`))} gs\n`);
  }

  /** A shading has no alpha, so that goes into a soft mask: the same gradient in grey. */
  private withOpacityOf(gradient: Gradient, bounds: Bounds, paint: () => void): void {
    this.content.state.save("q\n");
    this.alpha("ca", 1);
    this.alpha("CA", 1);
    if (!isOpaque(gradient)) {
      const mask = new Content(0);
      this.shade(mask, alphaAsGrey(gradient));
      this.parameters(`/SMask << /S /Luminosity /G ${this.form(mask, bounds)} >>`);
    }
    paint();
    this.content.state.restore("Q\n");
  }

  private shade(content: Content, gradient: Gradient): void {
    const shading = content.name("Shading", this.resources.object(shadingDictionary(gradient)));
    content.output.write(`${matrixText(gradient.transform)} cm ${shading} sh\n`);
  }

  private form(content: Content, bounds: Bounds): Reference {
    const box = decimals(hasArea(bounds) ? roundedOut(bounds) : [0, 0, 1, 1]);
    const group = "/Group << /S /Transparency /I true /CS /DeviceRGB >>";
    const entries = `/Subtype /Form /BBox [${box}] ${group} ${content.resources()}`;
    return this.resources.file.addStream(entries, content.output.toString());
  }
}
