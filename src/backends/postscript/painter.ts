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
import type { Gradient } from "../shared/gradients.ts";
import { GraphicsState } from "../shared/graphics-state.ts";
import { textAsPath } from "../shared/outlines.ts";
import { decimals, decimalsFor, matrixText, Output, POSTFIX_PATHS } from "../shared/output.ts";
import { type Painter, paintItems } from "../shared/painter.ts";
import { type Passes, paintInPasses } from "../shared/passes.ts";
import { rememberLast } from "../shared/remember.ts";
import { isInvisible } from "./flatten.ts";
import type { Resources } from "./resources.ts";

/** Paints everything as if opaque. `flattenTransparency` has covered up the places where that is wrong. */
export class PostScriptPainter implements Painter, Passes {
  readonly output: Output;
  private readonly state: GraphicsState;
  private readonly lineSettings = rememberLast(lineSettings);

  constructor(
    private readonly scene: Scene,
    private readonly resources: Resources,
  ) {
    this.output = new Output(decimalsFor(scene));
    this.state = new GraphicsState(this.output);
  }

  path(item: PathItem): void {
    paintInPasses(item, this.scene, this);
  }

  flat({ outline, fill, stroke }: PathItem, fillColour?: Colour, strokeColour?: Colour): void {
    const isStroked = stroke && strokeColour && !isInvisible(strokeColour);
    const isFilled = fillColour && !isInvisible(fillColour);
    if (isFilled || isStroked) this.output.outline(outline, POSTFIX_PATHS);
    if (isFilled) {
      // Filling uses up the path, unless it is saved.
      if (isStroked) this.state.save("q ");
      this.colour(fillColour);
      this.output.write(`f${evenOddStar(fill?.rule)}\n`);
      if (isStroked) this.state.restore("Q ");
    }
    if (isStroked) {
      this.colour(strokeColour);
      this.state.setAll(this.lineSettings(stroke));
      this.output.write("S\n");
    }
  }

  shadedFill(outline: Outline, rule: FillRule, gradient: Gradient): void {
    this.shadeWithin(outline, `W${evenOddStar(rule)}`, gradient);
  }

  shadedStroke(outline: Outline, stroke: Stroke, gradient: Gradient): void {
    this.state.setAll(this.lineSettings(stroke));
    this.shadeWithin(outline, "strokepath W", gradient);
  }

  text(item: TextItem): void {
    if (item.paint.kind !== "colour") paintItems([textAsPath(item)], this);
    if (item.paint.kind !== "colour" || isInvisible(item.paint)) return;
    this.colour(item.paint);
    this.state.save(`q [${matrixText(item.transform)}] cm\n`);
    for (const glyph of item.glyphs) {
      const { font, code } = this.resources.glyphs.add(glyph);
      this.state.set("font", `F${font} setfont\n`);
      this.output.write(`${decimals([glyph.x, glyph.y])} m <${hex(code, 2)}> show\n`);
    }
    this.state.restore("Q\n");
  }

  image({ bitmap, transform }: ImageItem): void {
    this.output.write(`q [${matrixText(transform)}] cm ${this.resources.image(bitmap)} Q\n`);
  }

  beginGroup({ clip }: Group): void {
    if (!clip) return;
    this.state.save("q\n");
    this.output.outline(clip.outline, POSTFIX_PATHS);
    this.output.write(`W${evenOddStar(clip.rule)}\n`);
  }

  endGroup({ clip }: Group): void {
    if (clip) this.state.restore("Q\n");
  }

  private colour(colour: Colour): void {
    this.state.set("colour", `${rgb(colour)} rg\n`);
  }

  private shadeWithin(outline: Outline, clip: string, gradient: Gradient): void {
    this.output.write("q\n");
    this.output.outline(outline, POSTFIX_PATHS);
    this.output.write(`${clip} [${matrixText(gradient.transform)}] cm\n${shadingDictionary(gradient)} shfill Q\n`);
  }
}
