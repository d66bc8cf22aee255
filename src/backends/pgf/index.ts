import type { Bounds } from "../../geometry/bounds.ts";
import type { Colour, FillRule, Group, Outline, PathItem, Scene, Stroke, TextItem } from "../../scene/scene.ts";
import { alphaAsGrey, type Gradient, isOpaque } from "../shared/gradients.ts";
import { GraphicsState } from "../shared/graphics-state.ts";
import { decimal, decimalsFor, Output, outlineText } from "../shared/output.ts";
import { isTranslucent, type Painter, paintItems } from "../shared/painter.ts";
import { type Passes, paintInPasses } from "../shared/passes.ts";
import {
  BEGIN_SCOPE,
  END_SCOPE,
  lineSettings,
  links,
  PGF_PATHS,
  picture,
  placeBox,
  setColour,
  setOpacity,
} from "./commands.ts";
import preamble from "./preamble.tex?raw";
import { fade, shade } from "./shading.ts";
import { texPieces, typeset } from "./text.ts";

export { fitsInTex } from "./limits.ts";

/** What a picture needs besides `TEXT_PREAMBLE`. Its links work if hyperref is loaded too. */
export const PGF_PREAMBLE: string = preamble;

/** One `pgfpicture`, with no line break after it, whose box is the canvas. Ask `fitsInTex` first. */
export function sceneToPgf(scene: Scene): string {
  const painter = new PgfPainter(scene);
  paintItems(scene.items, painter);
  return picture(scene, painter.output.toString() + links(scene));
}

/** A picture that shows the scene from its PDF at `texPath`, and restores the links that TeX drops from it. */
export function pgfIncluding(scene: Scene, texPath: string): string {
  const size = `width=${decimal(scene.width)}bp,height=${decimal(scene.height)}bp`;
  return picture(scene, placeBox([1, 0, 0, 1, 0, 0], `\\includegraphics[${size}]{${texPath}}`) + links(scene));
}

const opacitySettings = (alpha: number): Record<string, string> => ({
  fillOpacity: setOpacity("fill", alpha),
  strokeOpacity: setOpacity("stroke", alpha),
});
const RULES = { nonzero: "\\pgfsetnonzerorule\n", evenodd: "\\pgfseteorule\n" };
const WHITE: Colour = { kind: "colour", red: 1, green: 1, blue: 1, alpha: 1 };

class PgfPainter implements Painter, Passes {
  readonly output: Output;
  private readonly state: GraphicsState;

  constructor(private readonly scene: Scene) {
    this.output = new Output(decimalsFor(scene));
    this.state = new GraphicsState(this.output, opacitySettings(1));
  }

  path(item: PathItem): void {
    paintInPasses(item, this.scene, this);
  }

  flat({ outline, fill, stroke }: PathItem, fillColour?: Colour, strokeColour?: Colour): void {
    if (fill && fillColour) {
      this.colour("fill", fillColour);
      this.state.set("rule", RULES[fill.rule]);
    }
    if (stroke && strokeColour) {
      this.colour("stroke", strokeColour);
      this.state.setAll(lineSettings(stroke));
    }
    this.output.outline(outline, PGF_PATHS);
    this.output.write(`\\pgfusepathq${fillColour ? "fill" : ""}${strokeColour ? "stroke" : ""}\n`);
  }

  shadedFill(outline: Outline, rule: FillRule, gradient: Gradient, bounds: Bounds): void {
    this.state.save(BEGIN_SCOPE);
    this.clip(outline, rule);
    this.opacity(1);
    this.shade(gradient, bounds);
    this.state.restore(END_SCOPE);
  }

  /** PGF cannot clip to a stroke, but it can mask with one. A second mask, for alpha, needs a group of its own. */
  shadedStroke(outline: Outline, stroke: Stroke, gradient: Gradient, bounds: Bounds): void {
    const line =
      Object.values(lineSettings(stroke)).join("") + outlineText(outline, PGF_PATHS, decimalsFor(this.scene));
    this.state.save(BEGIN_SCOPE);
    this.opacity(1);
    this.output.write(fade(this.scene, `${setColour("stroke", WHITE)}${line}\\pgfusepathqstroke\n`));
    this.beginTransparencyGroup();
    this.shade(gradient, bounds);
    this.endTransparencyGroup();
    this.state.restore(END_SCOPE);
  }

  text(item: TextItem): void {
    for (const piece of texPieces(item)) {
      if (piece.kind === "path") paintItems([piece], this);
      else {
        // Both, because TeX may stroke a thin rule such as an underscore.
        this.opacity(piece.paint.alpha);
        this.output.write(typeset(piece));
      }
    }
  }

  image(): void {
    throw new Error("PGF cannot hold a bitmap; use renderFile, which puts it in a file beside the picture");
  }

  beginGroup(group: Group): void {
    this.state.save(BEGIN_SCOPE);
    if (group.clip) this.clip(group.clip.outline, group.clip.rule);
    if (!isTranslucent(group)) return;
    this.opacity(group.opacity);
    this.beginTransparencyGroup();
  }

  endGroup(group: Group): void {
    if (isTranslucent(group)) this.endTransparencyGroup();
    this.state.restore(END_SCOPE);
  }

  private beginTransparencyGroup(): void {
    this.state.save("\\begin{pgftransparencygroup}\n");
    this.state.assume(opacitySettings(1));
  }

  private endTransparencyGroup(): void {
    this.state.restore("\\end{pgftransparencygroup}\n");
  }

  private opacity(alpha: number): void {
    this.state.setAll(opacitySettings(alpha));
  }

  private colour(use: "fill" | "stroke", colour: Colour): void {
    this.state.set(use, setColour(use, colour));
    this.state.set(`${use}Opacity`, setOpacity(use, colour.alpha));
  }

  private clip(outline: Outline, rule: FillRule): void {
    this.state.set("rule", RULES[rule]);
    this.output.outline(outline, PGF_PATHS);
    this.output.write("\\pgfusepathqclip\n");
  }

  private shade(gradient: Gradient, bounds: Bounds): void {
    if (!isOpaque(gradient)) this.output.write(fade(this.scene, shade(alphaAsGrey(gradient), bounds)));
    this.output.write(shade(gradient, bounds));
  }
}
