import { multiply, stretch } from "../../geometry/matrix.ts";
import type {
  Effect,
  Fill,
  ImageItem,
  Item,
  LazyScene,
  Matrix,
  Paint,
  PathItem,
  Scene,
  Sink,
  Stroke,
  TextItem,
} from "../../scene/scene.ts";
import { regularPaint } from "../shared/gradients.ts";
import { textAsPath } from "../shared/outlines.ts";
import { decimal, decimalsFor, matrixText, Output, outlineText, precise } from "../shared/output.ts";
import { isTranslucent, type Painter, paintItem } from "../shared/painter.ts";
import { rememberLast } from "../shared/remember.ts";
import { Definitions, EM } from "./definitions.ts";
import { escapeXml, hexColour, SVG_PATHS } from "./markup.ts";

export interface SvgOptions {
  /** Starts every id, to keep apart the pictures of one page. By default ids come from what they name. */
  idPrefix?: string;
  /** What a screen reader says for the picture. */
  title?: string;
  /** One indented element to a line. */
  pretty?: boolean;
  /** For use inside HTML: no XML declaration and no final line break. */
  inline?: boolean;
  /** Multiplies the size at which the picture shows, and nothing else. */
  scale?: number;
}

export function sceneToSvg(scene: Scene | LazyScene, options: SvgOptions = {}): string {
  const pieces: string[] = [];
  writeSvg(scene, options, (piece) => pieces.push(piece));
  return pieces.join("");
}

/** About 16 MB. A longer picture is written as it is drawn, and its later definitions go at its end. */
const MOST_PIECES_HELD = 256;

/** Gives the same text in pieces. Of a lazy scene, neither the items nor the text are ever in memory all at once. */
export function writeSvg(scene: Scene | LazyScene, options: SvgOptions, write: (piece: string) => void): void {
  const { idPrefix, title, pretty = false, inline, scale = 1 } = options;
  const line = (depth: number): string => lineStart(pretty, depth);
  const sides = (factor: number): string[] =>
    [scene.width, scene.height].map((side) => decimal(side * factor, decimalsFor(scene)));
  const [width, height] = sides(scale);
  const newDefinitions = (): string => {
    const elements = painter.definitions.elements.splice(0);
    return elements.length > 0 ? `${line(1)}<defs>${line(2)}${elements.join(line(2))}${line(1)}</defs>` : "";
  };
  let head = [
    inline ? "" : '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${sides(1).join(" ")}"`,
    title ? ` role="img">${line(1)}<title>${escapeXml(title)}</title>` : ">",
  ].join("");
  const writeBody = (pieces: readonly string[]): void => {
    if (head) write(head + newDefinitions());
    head = "";
    for (const piece of pieces) write(piece);
  };
  const painter = new SvgPainter(scene, idPrefix, pretty, (done) => {
    if (!head || done.length > MOST_PIECES_HELD) writeBody(done.splice(0));
  });
  if ("stream" in scene) scene.stream(painter);
  else painter.items(scene.items);
  writeBody(painter.finish());
  write(`${newDefinitions()}${line(0)}</svg>${inline ? "" : "\n"}`);
}

const lineStart = (pretty: boolean, depth: number): string => (pretty ? `\n${"  ".repeat(Math.min(depth, 40))}` : "");

class SvgPainter implements Painter, Sink {
  readonly definitions: Definitions;
  private readonly output: Output;
  private readonly flip: Matrix;
  private depth = 1;
  /** The latest path waits here until the next one shows whether they can share their style through a `<g>`. */
  private waiting: PathItem | undefined;
  private fill = "";
  private stroke = "";
  private isSharing = false;

  constructor(
    private readonly scene: Scene,
    idPrefix: string | undefined,
    private readonly pretty: boolean,
    private readonly offer: (done: string[]) => void,
  ) {
    this.flip = [1, 0, 0, -1, 0, scene.height];
    this.definitions = new Definitions(idPrefix, this.flip);
    this.output = new Output(decimalsFor(scene));
  }

  items(items: readonly Item[]): void {
    for (let i = 0; i < items.length; i++) paintItem(items[i]!, this);
    if (this.output.done.length > 0) this.offer(this.output.done);
  }

  path(item: PathItem): void {
    const fill = item.fill ? this.fillAttributes(item.fill) : ' fill="none"';
    const stroke = item.stroke ? this.strokeAttributes(item.stroke) : "";
    if (this.waiting && fill === this.fill && stroke === this.stroke) {
      if (!this.isSharing) this.open(`<g${fill}${stroke}>`);
      this.isSharing = true;
      this.writePath(this.waiting, "");
    } else this.endRun();
    this.waiting = item;
    this.fill = fill;
    this.stroke = stroke;
  }

  /** Outlines give the look, and transparent text over them can be found, selected and read aloud. */
  text(item: TextItem): void {
    const paint = regularPaint(item.paint);
    // A gradient would move with each `<use>`.
    if (paint.kind !== "colour") this.path(textAsPath(item));
    this.endRun();
    const fill = paint.kind === "colour" ? this.paintAttributes("fill", paint) : "";
    this.open(`<g transform="${this.placed(item.transform, stretch(1 / EM, -1 / EM))}"${fill}>`);
    for (const { outline, x, y } of paint.kind === "colour" ? item.glyphs : []) {
      if (outline.verbs === "") continue;
      const place = (x ? ` x="${decimal(x * EM, 1)}"` : "") + (y ? ` y="${decimal(-y * EM, 1)}"` : "");
      this.line(`<use href="#${this.definitions.glyph(outline)}"${place}/>`);
    }
    const fit = `font-size="${EM}" textLength="${decimal(Math.abs(item.width) * EM, 0)}" lengthAdjust="spacingAndGlyphs"`;
    this.line(`<text ${fit} fill-opacity="0" xml:space="preserve">${escapeXml(item.text)}</text>`);
    this.close("</g>");
  }

  image({ bitmap, transform, opacity }: ImageItem): void {
    this.endRun();
    const place = this.placed(transform, [1 / bitmap.width, 0, 0, -1 / bitmap.height, 0, 1]);
    const faded = opacity < 1 ? ` opacity="${decimal(opacity)}"` : "";
    this.line(`<use href="#${this.definitions.bitmap(bitmap)}" transform="${place}"${faded}/>`);
  }

  beginGroup(group: Effect): void {
    this.endRun();
    let attributes = isTranslucent(group) ? ` opacity="${decimal(group.opacity)}"` : "";
    if (group.clip) {
      const data = outlineText(group.clip.outline, SVG_PATHS, decimalsFor(this.scene), this.scene.height);
      attributes += ` clip-path="url(#${this.definitions.clip(data, group.clip.rule)})"`;
    }
    if (group.link !== undefined) this.open(`<a href="${escapeXml(group.link)}">`);
    this.open(`<g${attributes}>`);
  }

  endGroup(group: Effect): void {
    this.endRun();
    this.close("</g>");
    if (group.link !== undefined) this.close("</a>");
  }

  finish(): readonly string[] {
    this.endRun();
    return this.output.pieces();
  }

  private readonly fillAttributes = rememberLast(
    ({ paint, rule }: Fill) => this.paintAttributes("fill", paint) + (rule === "evenodd" ? ' fill-rule="evenodd"' : ""),
  );

  private readonly strokeAttributes = rememberLast((stroke: Stroke) => {
    const { paint, width, cap, join, miterLimit, dashes, dashOffset } = stroke;
    let attributes = `${this.paintAttributes("stroke", paint)} stroke-width="${precise(width)}"`;
    if (cap !== "butt") attributes += ` stroke-linecap="${cap}"`;
    attributes += join === "miter" ? ` stroke-miterlimit="${decimal(miterLimit)}"` : ` stroke-linejoin="${join}"`;
    if (dashes.length > 0) attributes += ` stroke-dasharray="${dashes.map(precise).join(" ")}"`;
    if (dashes.length > 0 && dashOffset !== 0) attributes += ` stroke-dashoffset="${precise(dashOffset)}"`;
    return attributes;
  });

  private paintAttributes(name: "fill" | "stroke", given: Paint): string {
    const paint = regularPaint(given);
    if (paint.kind !== "colour") return ` ${name}="url(#${this.definitions.gradient(paint)})"`;
    return ` ${name}="${hexColour(paint)}"${paint.alpha < 1 ? ` ${name}-opacity="${decimal(paint.alpha)}"` : ""}`;
  }

  private placed(transform: Matrix, fromElement: Matrix): string {
    return `matrix(${matrixText(multiply(this.flip, multiply(transform, fromElement)))})`;
  }

  private endRun(): void {
    if (this.waiting) this.writePath(this.waiting, this.isSharing ? "" : this.fill + this.stroke);
    if (this.isSharing) this.close("</g>");
    this.waiting = undefined;
    this.isSharing = false;
  }

  private writePath({ outline }: PathItem, attributes: string): void {
    this.line('<path d="');
    this.output.outline(outline, SVG_PATHS, this.scene.height);
    this.output.write(attributes ? `"${attributes}/>` : '"/>');
  }

  private line(markup: string): void {
    if (this.pretty) this.output.write(lineStart(true, this.depth));
    this.output.write(markup);
  }

  private open(tag: string): void {
    this.line(tag);
    this.depth++;
  }

  private close(tag: string): void {
    this.depth--;
    this.line(tag);
  }
}
