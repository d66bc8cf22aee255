import { finite, fraction, listOf, nonNegative, oneOf, refuse } from "../../geometry/arguments.ts";
import { FILL_RULES, type FillRule } from "../../geometry/outline.ts";
import { parseSteps } from "../../scene/steps.ts";
import { styled, wrap } from "../core/node.ts";
import { TreeBacked } from "../core/tree-backed.ts";
import { type Gradient, toTexture } from "./gradient.ts";
import { global, local, type Measure, type MeasureLike, normalized, output, toMeasure } from "./measure.ts";
import type { Style, Texture } from "./style.ts";

/** How a diagram looks. The innermost setting of an attribute wins, except that opacities multiply. */
export abstract class Styleable extends TreeBacked {
  /** Fills loops and text with a CSS colour, which may have an alpha, or with `"none"`. */
  fc(colour: string | Gradient, ...extra: never[]): this {
    return this.styled({ fill: onePaint("fc", colour, extra) });
  }

  /** Draws lines and arrows in a CSS colour, which may have an alpha. */
  lc(colour: string | Gradient, ...extra: never[]): this {
    return this.styled({ line: onePaint("lc", colour, extra) });
  }

  /** The same as `fc`, under the name that Haskell has for a colour with an alpha. */
  fcA(colour: string): this {
    return this.styled({ fill: toTexture("fcA", colour) });
  }

  /** The same as `lc`, under the name that Haskell has for a colour with an alpha. */
  lcA(colour: string): this {
    return this.styled({ line: toTexture("lcA", colour) });
  }

  /** Fills with a gradient or a colour. */
  fillTexture(texture: Gradient | string): this {
    return this.styled({ fill: toTexture("fillTexture", texture) });
  }

  /** Draws lines with a gradient or a colour. */
  lineTexture(texture: Gradient | string): this {
    return this.styled({ line: toTexture("lineTexture", texture) });
  }

  /** Sets the line width: `"none"`, `"thin"`, `"thick"` and so on, or any measure. The default is `"medium"`. */
  lw(width: MeasureLike): this {
    return this.styled({ lineWidth: toMeasure("lw", width) });
  }

  /** Sets the line width in this diagram's units, so that it scales with it. */
  lwL(width: number): this {
    return this.lw(local(nonNegative("lwL", width)));
  }

  /** Sets the line width in the finished diagram's units. */
  lwG(width: number): this {
    return this.lw(global(nonNegative("lwG", width)));
  }

  /** Sets the line width in fractions of the output's size. */
  lwN(width: number): this {
    return this.lw(normalized(nonNegative("lwN", width)));
  }

  /** Sets the line width in output units. */
  lwO(width: number): this {
    return this.lw(output(nonNegative("lwO", width)));
  }

  /** Dashes lines: `lengths` are on and off in turn, starting `offset` into them. None make a solid line. */
  dashing(lengths: readonly MeasureLike[], offset: MeasureLike = 0): this {
    return this.styled({ dashing: [toMeasure("dashing", offset), ...listOf("dashing", lengths, toMeasure)] });
  }

  /** As `dashing`, in local units. */
  dashingL(lengths: readonly number[], offset = 0): this {
    return this.dashedIn("dashingL", local, lengths, offset);
  }

  /** As `dashing`, in global units. */
  dashingG(lengths: readonly number[], offset = 0): this {
    return this.dashedIn("dashingG", global, lengths, offset);
  }

  /** As `dashing`, in normalized units. */
  dashingN(lengths: readonly number[], offset = 0): this {
    return this.dashedIn("dashingN", normalized, lengths, offset);
  }

  /** As `dashing`, in output units. */
  dashingO(lengths: readonly number[], offset = 0): this {
    return this.dashedIn("dashingO", output, lengths, offset);
  }

  /** Sets how lines end. The default is `"butt"`. */
  lineCap(cap: "butt" | "round" | "square"): this {
    return this.styled({ cap: oneOf("lineCap", cap, ["butt", "round", "square"]) });
  }

  /** Sets how lines turn corners. The default is `"miter"`. */
  lineJoin(join: "miter" | "round" | "bevel"): this {
    return this.styled({ join: oneOf("lineJoin", join, ["miter", "round", "bevel"]) });
  }

  /** Bevels a corner whose miter would be longer than this many line widths. The default is 10. */
  lineMiterLimit(limit: number): this {
    if (finite("lineMiterLimit", limit) < 1) refuse("lineMiterLimit", "at least 1", limit);
    return this.styled({ miterLimit: limit });
  }

  /** Sets what counts as inside where loops overlap. The default is `"nonzero"`. */
  fillRule(rule: FillRule): this {
    return this.styled({ fillRule: oneOf("fillRule", rule, FILL_RULES) });
  }

  /** Multiplies the opacity of every part, so parts show through one another. */
  opacity(opacity: number): this {
    return this.styled({ opacity: fraction("opacity", opacity) });
  }

  /** Multiplies the opacity of fills. */
  fillOpacity(opacity: number): this {
    return this.styled({ fillOpacity: fraction("fillOpacity", opacity) });
  }

  /** Multiplies the opacity of lines. */
  strokeOpacity(opacity: number): this {
    return this.styled({ strokeOpacity: fraction("strokeOpacity", opacity) });
  }

  /** Fades the diagram as one picture, so its parts still hide one another. */
  opacityGroup(opacity: number): this {
    const effect = { opacity: fraction("opacityGroup", opacity) };
    return this.derive((node) => wrap(node, "effect", effect));
  }

  /** Makes the diagram a link. */
  href(url: string): this {
    if (typeof url !== "string" || url === "") refuse("href", "a URL", url);
    return this.derive((node) => wrap(node, "effect", { link: url }));
  }

  /** Shows the diagram only at some steps of its frame, in beamer's notation: `"2-"`. It always keeps its room. */
  uncover(steps: string | number): this {
    return this.shownAt("uncover", steps);
  }

  /** The same as `uncover`: in a diagram, both keep their room. */
  only(steps: string | number): this {
    return this.shownAt("only", steps);
  }

  private styled(style: Style): this {
    return this.derive((node) => styled(node, style));
  }

  private dashedIn(caller: string, unit: (n: number) => Measure, lengths: readonly number[], offset: number): this {
    const pattern = listOf(caller, lengths, nonNegative);
    // A negative offset is the same as a positive one a whole number of patterns later.
    const period = 2 * pattern.reduce((sum, length) => sum + length, 0) || 1;
    const start = finite(caller, offset) < 0 ? (offset % period) + period : offset;
    return this.dashing(pattern.map(unit), unit(start));
  }

  private shownAt(caller: string, spec: string | number): this {
    if (typeof spec !== "string" && !Number.isFinite(spec)) refuse(caller, 'steps such as 2 or "2-"', spec);
    const steps = parseSteps(spec);
    return this.derive((node) => wrap(node, "effect", { steps }));
  }
}

function onePaint(caller: string, colour: string | Gradient, extra: readonly unknown[]): Texture {
  if (extra.length > 0)
    refuse(caller, "nothing after the colour", extra[0], 'write withOpacity("red", 0.5) for an alpha');
  return toTexture(caller, colour);
}
