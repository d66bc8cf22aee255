import { type Bounds, outlineBounds, rectangle } from "../../geometry/bounds.ts";
import { multiply } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Bitmap, Group, ImageItem, Item, Matrix, PathItem, Scene, Stroke, TextItem } from "../../scene/scene.ts";
import { canvasBounds, hasArea, inkBounds, intersection, roundedOut } from "../shared/bounds.ts";
import { textAsPath } from "../shared/outlines.ts";
import { isTranslucent, type Painter, paintItems } from "../shared/painter.ts";
import { rememberLast } from "../shared/remember.ts";
import { type Context, cssColour, trace, useFillPaint } from "./paint.ts";

export type { Context };

/** What differs between a browser and Skia. */
export interface CanvasHost {
  /** A blank canvas to composite on. */
  createContext(width: number, height: number): Context;
  readonly images: ReadonlyMap<Bitmap, CanvasImageSource>;
}

/** Draws with the scene's top left corner at the origin of the context's current coordinates, and restores its state. */
export function drawScene(context: Context, scene: Scene, host: CanvasHost): void {
  context.save();
  try {
    context.transform(1, 0, 0, -1, 0, scene.height);
    trace(context, rectangle(canvasBounds(scene)));
    context.clip();
    paintItems(scene.items, new CanvasPainter(context, scene, host));
  } finally {
    context.restore();
  }
}

interface Layer {
  readonly context: Context;
  /** From the scene to the layer's pixels. */
  readonly matrix: Matrix;
  /** Where it goes on the layer below, in that one's pixels. */
  readonly left: number;
  readonly top: number;
}

class CanvasPainter implements Painter {
  private layer: Layer;
  private readonly below: Layer[] = [];
  private readonly fillColour = rememberLast(cssColour);
  private readonly strokeColour = rememberLast(cssColour);
  /** Each assignment to a context parses its value, so the styles in force are remembered. */
  private current: { fill?: string; stroke?: Stroke } = {};

  constructor(
    context: Context,
    private readonly scene: Scene,
    private readonly host: CanvasHost,
  ) {
    const { a, b, c, d, e, f } = context.getTransform();
    this.layer = { context, matrix: [a, b, c, d, e, f], left: 0, top: 0 };
  }

  path(item: PathItem): void {
    const { outline, fill, stroke } = item;
    const { context } = this.layer;
    trace(context, outline);
    if (fill?.paint.kind === "colour") {
      const colour = this.fillColour(fill.paint);
      if (colour !== this.current.fill) context.fillStyle = this.current.fill = colour;
      context.fill(fill.rule);
    } else if (fill) {
      context.save();
      useFillPaint(context, fill.paint, this.visibleBounds(item));
      context.fill(fill.rule);
      context.restore();
    }
    if (stroke?.paint.kind === "colour") this.stroke(stroke, this.strokeColour(stroke.paint));
    else if (stroke) this.shadedStroke(item, stroke);
  }

  text(item: TextItem): void {
    this.path(textAsPath(item));
  }

  image({ bitmap, transform, opacity }: ImageItem): void {
    const { context } = this.layer;
    context.save();
    context.globalAlpha *= opacity;
    context.imageSmoothingQuality = "medium";
    context.transform(...multiply(transform, [1, 0, 0, -1, 0, 1]));
    context.drawImage(this.host.images.get(bitmap)!, 0, 0, 1, 1);
    context.restore();
  }

  beginGroup(group: Group): void {
    const { context } = this.layer;
    context.save();
    if (group.clip) {
      trace(context, group.clip.outline);
      context.clip(group.clip.rule);
    }
    if (isTranslucent(group)) this.beginLayer(group);
  }

  endGroup(group: Group): void {
    if (isTranslucent(group)) this.endLayer(group.opacity);
    this.layer.context.restore();
    this.current = {};
  }

  private stroke(stroke: Stroke, colour: string): void {
    const { context } = this.layer;
    if (stroke !== this.current.stroke) {
      context.strokeStyle = colour;
      context.lineWidth = stroke.width;
      context.lineCap = stroke.cap;
      context.lineJoin = stroke.join;
      context.miterLimit = stroke.miterLimit;
      context.setLineDash([...stroke.dashes]);
      context.lineDashOffset = stroke.dashOffset;
      this.current.stroke = stroke;
    }
    context.stroke();
  }

  /** The gradient's transform would distort the pen, so the stroke is drawn first, and coloured afterwards. */
  private shadedStroke(item: PathItem, stroke: Stroke): void {
    this.beginLayer(item);
    const { context } = this.layer;
    trace(context, item.outline);
    this.stroke(stroke, "black");
    context.globalCompositeOperation = "source-in";
    trace(context, rectangle(canvasBounds(this.scene)));
    useFillPaint(context, stroke.paint, this.visibleBounds(item));
    context.fill();
    this.endLayer(1);
  }

  /** A layer is only as large as what goes on it. */
  private beginLayer(item: Item): void {
    const { matrix, context: outer } = this.layer;
    const wanted = roundedOut(outlineBounds(mapOutline(rectangle(this.visibleBounds(item)), matrix), 1));
    const pixels = intersection(wanted, [0, 0, outer.canvas.width, outer.canvas.height]);
    const [left, top, right, bottom] = hasArea(pixels) ? pixels : [0, 0, 1, 1];
    const context = this.host.createContext(right - left, bottom - top);
    this.below.push(this.layer);
    this.layer = { context, matrix: multiply([1, 0, 0, 1, -left, -top], matrix), left, top };
    context.transform(...this.layer.matrix);
    this.current = {};
  }

  private endLayer(opacity: number): void {
    const { context: finished, left, top } = this.layer;
    this.layer = this.below.pop()!;
    const { context } = this.layer;
    context.save();
    context.resetTransform();
    context.globalAlpha *= opacity;
    context.drawImage(finished.canvas, left, top);
    context.restore();
    this.current = {};
  }

  private visibleBounds(item: Item): Bounds {
    return intersection(inkBounds(item), canvasBounds(this.scene));
  }
}
